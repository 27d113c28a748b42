package dev.lorax.tests.bench;

import dev.lorax.tests.harness.Folders;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** As much Lorax as is wanted: a few programs over and over, each time with new file-level names. */
public enum Corpus {
    /** The gallery, a file for each program. */
    MANY_FILES,
    /** Longer functions, since 100,000 lines of the gallery have more names than a JVM class can hold. */
    ONE_FILE;

    private static final Pattern DECLARATION = Pattern.compile("(?m)^(?=[\\w<]).*?(\\w+)(?:\\(| =|;)");

    Request of(int lines) throws IOException {
        List<Path> programs = this == ONE_FILE
                ? List.of(Path.of("bench/long_functions.lrx"))
                : Folders.casesIn(Path.of("../gallery"));
        List<SourceFile> files = new ArrayList<>();
        for (long written = 0; written < lines; ) {
            int number = files.size();
            String text = renamed(Files.readString(programs.get(number % programs.size())), number);
            files.add(new SourceFile("part" + number + ".lrx", null, text));
            written += text.lines().count();
        }
        return this == ONE_FILE
                ? Request.of(new SourceFile(
                        "whole.lrx", null, files.stream().map(SourceFile::text).collect(Collectors.joining())))
                : Request.of(files.toArray(SourceFile[]::new));
    }

    private static String renamed(String program, int number) {
        String names = DECLARATION
                .matcher(program)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.joining("|"));
        return program.replaceAll("\\b(?:" + names + ")\\b", "$0_" + number);
    }
}
