import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sigconform.Sigconform;

/** Prints the seconds for a folder's records through one new client, and then with one process for each. */
class KitTiming {
    public static void main(String[] arguments) throws Exception {
        List<byte[]> records = new ArrayList<>();
        for (Path path : Files.newDirectoryStream(Path.of(arguments[1]))) records.add(Files.readAllBytes(path));

        long start = System.nanoTime();
        try (var s = new Sigconform(Path.of(arguments[0]))) {
            for (byte[] record : records) s.assertConforms(record);
        }
        long middle = System.nanoTime();
        for (byte[] record : records) {
            Process process = new ProcessBuilder(arguments[0], "check", "-", "--json", "-").start();
            try (var input = process.getOutputStream()) {
                input.write(record);
            }
            process.getInputStream().readAllBytes();
            if (process.waitFor() != 0) throw new IllegalStateException("a record did not pass");
        }
        System.out.println((middle - start) / 1e9 + " " + (System.nanoTime() - middle) / 1e9);
    }
}
