package sigconform;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;

/** Finds the program to run. */
final class Programs {
    static final String ADVICE = "The jar holds programs for Linux on x86-64 and ARM64, and for Windows on x86-64. "
            + "This is " + System.getProperty("os.name") + " on " + System.getProperty("os.arch") + ". Install "
            + "sigconform from its npm package or its source, and put it on the PATH or name it in the variable "
            + "SIGCONFORM.";

    private static File unpacked;

    private Programs() {
    }

    static synchronized String find() {
        String named = System.getenv("SIGCONFORM");
        if (named != null && !named.isEmpty()) {
            return named;
        }
        if (unpacked == null || !unpacked.exists()) {
            unpacked = unpack(nameForThisSystem());
        }
        return unpacked == null ? "sigconform" : unpacked.getPath();
    }

    private static String nameForThisSystem() {
        String system = System.getProperty("os.name");
        String machine = System.getProperty("os.arch").replace("amd64", "x86_64");
        if (system.startsWith("Windows") && machine.startsWith("x86")) {
            return "sigconform.exe";
        }
        return system.equals("Linux") ? "sigconform-linux-" + machine : "none";
    }

    /** Into a new folder that only this user can enter. It is removed when Java ends. */
    private static File unpack(String name) {
        try (InputStream packed = Programs.class.getResourceAsStream("programs/" + name)) {
            if (packed == null) {
                return null;
            }
            File folder = Files.createTempDirectory("sigconform-").toFile();
            folder.deleteOnExit();
            File program = new File(folder, name);
            program.deleteOnExit();
            Files.copy(packed, program.toPath());
            program.setExecutable(true);
            return program;
        } catch (IOException error) {
            throw new SigconformException("Cannot unpack sigconform into " + System.getProperty("java.io.tmpdir")
                    + ". Set java.io.tmpdir to another folder, or name a program in the variable SIGCONFORM.", error);
        }
    }
}
