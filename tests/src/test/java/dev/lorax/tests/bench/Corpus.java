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

/** As much real Lorax as is wanted: the gallery's programs over and over, each time with new file-level names. */
final class Corpus {
    private static final Pattern DECLARATION = Pattern.compile("(?m)^(?=[\\w<]).*?(\\w+)(?:\\(| =|;)");

    private Corpus() {}

    static Request of(int lines, boolean inOneFile) throws IOException {
        List<Path> gallery = Folders.casesIn(Path.of("../gallery"));
        List<SourceFile> files = new ArrayList<>();
        for (long written = 0; written < lines; ) {
            int number = files.size();
            String text = renamed(Files.readString(gallery.get(number % gallery.size())), number);
            files.add(new SourceFile("part" + number + ".lrx", null, text));
            written += text.lines().count();
        }
        return inOneFile
                ? Request.of(new SourceFile(
                        "whole.lrx", null, files.stream().map(SourceFile::text).collect(Collectors.joining())))
                : Request.of(files.toArray(SourceFile[]::new));
    }

    private static String renamed(String program, int number) {
        String names = DECLARATION.matcher(program).results().map(found -> found.group(1)).collect(Collectors.joining("|"));
        return program.replaceAll("\\b(?:" + names + ")\\b", "$0_" + number);
    }
}
