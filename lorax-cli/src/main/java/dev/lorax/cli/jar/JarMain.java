package dev.lorax.cli.jar;

import dev.lorax.runtime.Launcher;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * The main class of the jars that {@code lorax jar} writes. Going through the launcher gives file-level initialisers
 * the same large stack as {@code main}. This one class file is copied, so it may use only the JDK and the runtime.
 */
final class JarMain {
    /** The jar entry that names the program's class. */
    static final String PROGRAM = "META-INF/lorax-program";

    private JarMain() {}

    public static void main(String[] args) throws IOException {
        String[] command = new String[args.length + 1];
        try (InputStream name = Objects.requireNonNull(JarMain.class.getResourceAsStream("/" + PROGRAM))) {
            command[0] = new String(name.readAllBytes(), StandardCharsets.UTF_8);
        }
        System.arraycopy(args, 0, command, 1, args.length);
        Launcher.main(command);
    }
}
