package dev.lorax.tests.interop;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A library, which Lorax and Java use alike whether it is beside them or in a jar. */
abstract class LibraryFixture {
    private final String path;
    private final String library;
    private final String lorax;
    private final String java;

    @TempDir
    Path folder;

    /** The Lorax is a program that says what it prints, and the Java is its class {@code User}. */
    LibraryFixture(String path, String library, String lorax, String java) {
        this.path = path;
        this.library = library;
        this.lorax = lorax;
        this.java = java;
    }

    /** An empty project that depends on the library's jar. */
    Project dependent() throws IOException {
        return new Project(folder, new Project(folder).with(path, library).jar());
    }

    @Test
    void isUsedInTheSameModule() throws IOException {
        new Project(folder)
                .with("main.lrx", lorax)
                .with("User.java", java)
                .with(path, library)
                .verify();
    }

    @Test
    void isUsedFromAJar() throws IOException {
        dependent().with("main.lrx", lorax).with("User.java", java).verify();
    }
}
