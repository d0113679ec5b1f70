package sigconform;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** As much JSON as the pipe needs. Java has none of its own, and the jar must not bring a library into your build. */
final class Json {
    private final String text;
    private int at;

    private Json(String text) {
        this.text = text;
    }

    /** For the program's answers, which have no spaces between their parts. */
    static Object parse(String text) {
        try {
            return new Json(text).value();
        } catch (IndexOutOfBoundsException | NumberFormatException error) {
            throw new SigconformException("The program's answer is not that of sigconform.", error);
        }
    }

    @SuppressWarnings("unchecked")
    static Map<String, Object> object(Object value) {
        return (Map<String, Object>) value;
    }

    /** In ASCII. Bytes become base64, and what JSON has no form for, such as a path, becomes its text. */
    static void write(Object value, StringBuilder out) {
        if (value instanceof byte[]) {
            out.append('"').append(Base64.getEncoder().encodeToString((byte[]) value)).append('"');
        } else if (value instanceof Number && !Double.isFinite(((Number) value).doubleValue())) {
            out.append("null");
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            out.append(value);
        } else if (value instanceof Map) {
            String separator = "";
            out.append('{');
            for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
                writeText(String.valueOf(entry.getKey()), out.append(separator));
                write(entry.getValue(), out.append(':'));
                separator = ",";
            }
            out.append('}');
        } else if (value instanceof Collection) {
            write(((Collection<?>) value).toArray(), out);
        } else if (value.getClass().isArray()) {
            out.append('[');
            for (int i = 0; i < Array.getLength(value); i++) {
                write(Array.get(value, i), out.append(i == 0 ? "" : ","));
            }
            out.append(']');
        } else {
            writeText(value.toString(), out);
        }
    }

    private static void writeText(String text, StringBuilder out) {
        out.append('"');
        for (char c : text.toCharArray()) {
            if (c >= ' ' && c <= '~' && c != '"' && c != '\\') {
                out.append(c);
            } else {
                out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            }
        }
        out.append('"');
    }

    private boolean takes(String expected) {
        boolean found = text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    private Object value() {
        switch (text.charAt(at++)) {
            case '"':
                return restOfText();
            case '{':
                Map<String, Object> object = new LinkedHashMap<>();
                while (!takes("}")) {
                    String key = (String) value();
                    takes(":");
                    object.put(key, value());
                    takes(",");
                }
                return object;
            case '[':
                List<Object> list = new ArrayList<>();
                while (!takes("]")) {
                    list.add(value());
                    takes(",");
                }
                return list;
            default:
                at--;
                return word();
        }
    }

    private Object word() {
        if (takes("null")) {
            return null;
        }
        if (takes("true")) {
            return true;
        }
        if (takes("false")) {
            return false;
        }
        int start = at;
        boolean whole = true;
        for (; ",]}".indexOf(text.charAt(at)) < 0; at++) {
            whole &= text.charAt(at) == '-' || Character.isDigit(text.charAt(at));
        }
        String number = text.substring(start, at);
        return whole && number.length() < 19 ? (Object) Long.valueOf(number) : (Object) Double.valueOf(number);
    }

    private String restOfText() {
        String plain = text.substring(at, text.indexOf('"', at));
        if (plain.indexOf('\\') < 0) {
            at += plain.length() + 1;
            return plain;
        }
        StringBuilder out = new StringBuilder();
        for (char c = text.charAt(at++); c != '"'; c = text.charAt(at++)) {
            if (c != '\\') {
                out.append(c);
            } else if (takes("u")) {
                out.append((char) Integer.parseInt(text.substring(at, at + 4), 16));
                at += 4;
            } else {
                out.append("\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(text.charAt(at++))));
            }
        }
        return out.toString();
    }
}
