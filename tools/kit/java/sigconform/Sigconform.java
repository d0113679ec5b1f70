package sigconform;

import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Conformance tests for signature records, for your own unit tests.
 *
 * <pre>try (var s = new Sigconform()) { s.assertConforms(record); }</pre>
 *
 * <p>It keeps one program running, which several threads may share. Options are the keys of a request to
 * {@code sigconform pipe}, as in {@code Map.of("source", csv, "strict", true)}.
 */
public final class Sigconform implements AutoCloseable {
    /** Makes a record from pen data, with compact parameters in front. It refuses by throwing. */
    @FunctionalInterface
    public interface Encoder {
        byte[] encode(PenData pen) throws Exception;
    }

    /** Gives each channel's values in real units, one representation after another. It refuses by throwing. */
    @FunctionalInterface
    public interface Reader {
        Map<String, double[]> read(byte[] record) throws Exception;
    }

    private interface Callback {
        Object call(Map<String, Object> probe) throws Exception;
    }

    private static final Map<String, Object> NO_OPTIONS = Collections.emptyMap();

    private final Pipe pipe;

    /** Runs the program that the variable SIGCONFORM names, or else the one in the jar, or else the one on the path. */
    public Sigconform() {
        pipe = new Pipe(Programs.find());
    }

    public Sigconform(Path program) {
        pipe = new Pipe(program.toAbsolutePath().toString());
    }

    @Override
    public void close() {
        pipe.close();
    }

    public Result check(byte[] record) {
        return check(record, NO_OPTIONS);
    }

    public Result check(byte[] record, Map<String, ?> options) {
        return new Result(ask("check", "record", record, options));
    }

    public Result inspect(byte[] record) {
        return inspect(record, NO_OPTIONS);
    }

    /** The text shows every field. The answer also has "samples" as CSV. */
    public Result inspect(byte[] record, Map<String, ?> options) {
        return new Result(ask("inspect", "record", record, options));
    }

    public byte[] encode(String source) {
        return encode(source, NO_OPTIONS);
    }

    /** A conforming record, from pen data as text. */
    public byte[] encode(String source, Map<String, ?> options) {
        return recordIn(ask("encode", "source", source, options));
    }

    public byte[] repair(byte[] record) {
        return repair(record, NO_OPTIONS);
    }

    /** The record that was meant, if known mistakes explain this one. */
    public byte[] repair(byte[] record, Map<String, ?> options) {
        return recordIn(ask("repair", "record", record, options));
    }

    public Result probeEncoder(Encoder encoder) {
        return probeEncoder(encoder, NO_OPTIONS);
    }

    /** Calls the encoder on each probe, in this thread. */
    public Result probeEncoder(Encoder encoder, Map<String, ?> options) {
        return probe(ask("probe", "program", "encoder", options), "record", each -> encoder.encode(new PenData(each)));
    }

    public Result probeReader(String format, Reader reader) {
        return probeReader(format, reader, NO_OPTIONS);
    }

    /** Calls the reader on each probe of that format, in this thread. */
    public Result probeReader(String format, Reader reader, Map<String, ?> options) {
        Map<String, Object> all = new LinkedHashMap<>(options);
        all.put("format", format);
        return probe(ask("probe", "program", "reader", all), "samples", each -> {
            Map<String, double[]> samples = reader.read(recordIn(each));
            return samples == null || (Boolean) each.get("wants_samples") ? samples : NO_OPTIONS;
        });
    }

    public void assertConforms(byte[] record) {
        demand(check(record));
    }

    public void assertConforms(byte[] record, Map<String, ?> options) {
        demand(check(record, options));
    }

    public void assertEncoder(Encoder encoder) {
        demand(probeEncoder(encoder));
    }

    public void assertEncoder(Encoder encoder, Map<String, ?> options) {
        demand(probeEncoder(encoder, options));
    }

    public void assertReader(String format, Reader reader) {
        demand(probeReader(format, reader));
    }

    public void assertReader(String format, Reader reader, Map<String, ?> options) {
        demand(probeReader(format, reader, options));
    }

    private Map<String, Object> ask(String operation, String key, Object value, Map<String, ?> options) {
        Map<String, Object> request = new LinkedHashMap<>(options);
        request.put("op", operation);
        request.put(key, value);
        return pipe.ask(request);
    }

    private Result probe(Map<String, Object> first, String key, Callback callback) {
        Map<String, Object> answer = first;
        while (answer.containsKey("probe")) {
            Map<String, Object> reply;
            try {
                reply = Collections.singletonMap(key, callback.call(Json.object(answer.get("probe"))));
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
                throw new SigconformException("The probes were interrupted.", interrupt);
            } catch (VirtualMachineError error) {
                reply = Collections.singletonMap("crashed", description(error));
            } catch (Exception | AssertionError error) {
                reply = Collections.singletonMap("refused", description(error));
            }
            answer = ask("answer", "session", answer.get("session"), reply);
        }
        return new Result(answer);
    }

    /** The exception and its stack, down to where the callback was called. */
    private static String description(Throwable error) {
        StringBuilder text = new StringBuilder(error.toString());
        for (StackTraceElement frame : error.getStackTrace()) {
            if (frame.getClassName().equals(Sigconform.class.getName())) {
                break;
            }
            text.append("\nat ").append(frame);
        }
        if (error.getCause() != null) {
            text.append("\ncaused by ").append(error.getCause());
        }
        return text.toString();
    }

    private static byte[] recordIn(Map<String, Object> answer) {
        return Base64.getDecoder().decode((String) answer.get("record"));
    }

    private static void demand(Result result) {
        if (!result.passed()) {
            throw new AssertionError(result.text());
        }
    }
}
