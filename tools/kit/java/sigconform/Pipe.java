package sigconform;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Exchanges lines of JSON with the program. If it dies, that request fails and the next one starts it again. */
final class Pipe {
    private static final int MOST_WORDS_KEPT = 2000;

    private final String program;
    private Process child;
    private BufferedReader answers;
    private boolean closed;

    Pipe(String program) {
        this.program = program;
        start();
    }

    Map<String, Object> ask(Map<String, Object> request) {
        StringBuilder line = new StringBuilder();
        Json.write(request, line);
        String reply = exchange(line.append('\n').toString().getBytes(StandardCharsets.ISO_8859_1));
        Map<String, Object> answer = Json.object(Json.parse(reply));
        if (answer.containsKey("error")) {
            throw new SigconformException((String) answer.get("error"), null);
        }
        return answer;
    }

    synchronized void close() {
        closed = true;
        end();
    }

    private void start() {
        try {
            child = new ProcessBuilder(program, "pipe").redirectErrorStream(true).start();
        } catch (IOException error) {
            throw new SigconformException(error.getMessage() + ". " + Programs.ADVICE, error);
        }
        answers = new BufferedReader(new InputStreamReader(child.getInputStream(), StandardCharsets.UTF_8));
    }

    private synchronized String exchange(byte[] line) {
        if (closed) {
            throw new SigconformException("This Sigconform is closed.", null);
        }
        if (child == null) {
            start();
        }
        IOException cause = null;
        try {
            child.getOutputStream().write(line);
            child.getOutputStream().flush();
        } catch (IOException error) {
            cause = error; // what it said before it ended tells more
        }
        StringBuilder said = new StringBuilder();
        try {
            for (String received = answers.readLine(); received != null; received = answers.readLine()) {
                if (received.startsWith("{") && received.endsWith("}")) {
                    return received;
                }
                said.append('\n').append(received).delete(0, Math.max(0, said.length() - MOST_WORDS_KEPT));
            }
        } catch (IOException error) {
            cause = error;
        }
        throw new SigconformException(program + " ended with the code " + end() + "." + said, cause);
    }

    /** The program ends when its input does. Returns its exit code, or -1 if that is not known. */
    private int end() {
        Process ending = child;
        child = null;
        if (ending == null) {
            return -1;
        }
        try {
            try {
                ending.getOutputStream().close();
            } catch (IOException error) {
                ending.destroy(); // it has stopped reading
            }
            return ending.waitFor(5, TimeUnit.SECONDS) ? ending.exitValue() : -1;
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            return -1;
        } finally {
            ending.destroyForcibly();
        }
    }
}
