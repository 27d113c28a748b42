package dev.lorax.cli.javac;

import dev.lorax.runtime.Launcher;
import java.net.URI;
import java.nio.file.Path;

/** Finds the runtime that this JVM uses. */
public final class RuntimeJar {
    private RuntimeJar() {}

    /** The jar; or a folder of classes, in a build that has not packed it yet. */
    public static Path path() {
        return of(Launcher.class);
    }

    static Path of(Class<?> member) {
        return Path.of(URI.create(
                member.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
