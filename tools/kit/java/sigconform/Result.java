package sigconform;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The outcome of a check, an inspection or the probes. */
public final class Result {
    private final Map<String, Object> answer;

    Result(Map<String, Object> answer) {
        this.answer = answer;
    }

    public boolean passed() {
        return (Boolean) answer.get("passed");
    }

    /** It is "pass", "fail" or "inconclusive". */
    public String verdict() {
        return (String) answer.get("verdict");
    }

    /** As on the terminal. */
    public String text() {
        return (String) answer.get("text");
    }

    /** As in the JSON report, with keys such as "id", "offset", "message" and "hint". */
    public List<Map<String, Object>> findings() {
        List<Map<String, Object>> findings = new ArrayList<>();
        for (Object record : (List<?>) answer.getOrDefault("records", Collections.emptyList())) {
            for (Object finding : (List<?>) Json.object(record).get("findings")) {
                findings.add(Json.object(finding));
            }
        }
        return findings;
    }

    /** The program's whole answer. A number is a Long if it is written as a whole one, and else a Double. */
    public Map<String, Object> answer() {
        return answer;
    }

    @Override
    public String toString() {
        return text();
    }
}
