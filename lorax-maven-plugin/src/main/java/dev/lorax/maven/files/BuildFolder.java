package dev.lorax.maven.files;

import java.nio.file.Path;

/** Where the goals keep their own files in a project's {@code target}. */
public record BuildFolder(Path root) {
    /** The executions' receipts, and scratch files. */
    public Path status() {
        return root.resolve("maven-status/lorax-maven-plugin");
    }

    /** A folder for each execution, with copies of its sources. */
    public Path sourceCopies() {
        return root.resolve("lorax-sources");
    }

    /** The sources that jdb would not find in their own folders. */
    public Path jdbSources() {
        return root.resolve("lorax-jdb");
    }
}
