package sigconform;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Made-up writing for an encoder, in mm, s, N and degrees. */
public final class PenData {
    private final String name;
    private final String csv;
    private final Map<String, double[]> columns = new LinkedHashMap<>();

    PenData(Map<String, Object> probe) {
        name = (String) probe.get("name");
        csv = (String) probe.get("source");
        Json.object(probe.get("columns")).forEach((channel, values) -> columns.put(channel,
                ((List<?>) values).stream().mapToDouble(value -> ((Number) value).doubleValue()).toArray()));
    }

    public String name() {
        return name;
    }

    /** With a header row. */
    public String csv() {
        return csv;
    }

    /** By the channel's name, in the order of a record's channels. */
    public Map<String, double[]> columns() {
        return columns;
    }

    /** Such as {@code column("X")}. It is null if the pen data has no such channel. */
    public double[] column(String channel) {
        return columns.get(channel);
    }
}
