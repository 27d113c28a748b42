package dev.lorax.tests.docs;

import static java.util.stream.Collectors.toSet;

import dev.lorax.tests.harness.Folders;
import dev.lorax.transpiler.front.Language;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the checkout. */
record Page(Path path, String text) {
    private static final Pattern FENCE = Pattern.compile("(?ms)^( *)```([^\n]*)\n(.*?)^\\1```$");
    private static final Pattern CODE_SPAN = Pattern.compile("(`+).*?\\1");
    private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    /** A fenced block: the words after its opening fence, and the line of that fence. */
    record Block(List<String> words, int line, String code) {
        /** The language that the fence names, such as {@code lorax}; null if it is none of ours. */
        Language language() {
            return Arrays.stream(Language.values())
                    .filter(language -> language.name().equalsIgnoreCase(words.get(0)))
                    .findFirst()
                    .orElse(null);
        }
    }

    static Page read(String pathInCheckout) {
        return read(Folders.CHECKOUT.resolve(pathInCheckout));
    }

    static Page read(Path path) {
        try {
            return new Page(path, Files.readString(path).replace("\r\n", "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The pages at the root and in the folders right below it, such as {@code docs}. */
    static List<Page> all() throws IOException {
        try (Stream<Path> files = Files.walk(Folders.CHECKOUT, 2)) {
            return files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .map(Page::read)
                    .toList();
        }
    }

    String name() {
        return Folders.CHECKOUT.relativize(path).toString();
    }

    List<Block> sourceBlocks() {
        return blocks().stream().filter(block -> block.language() != null).toList();
    }

    List<Block> blocks() {
        return FENCE.matcher(text)
                .results()
                .map(fence -> new Block(
                        List.of(fence.group(2).split(" ")),
                        (int) text.substring(0, fence.end(2)).lines().count(),
                        fence.group(3)))
                .toList();
    }

    /** The targets of the links and pictures that name no scheme. */
    List<String> relativeLinks() {
        return LINK.matcher(CODE_SPAN.matcher(prose()).replaceAll(""))
                .results()
                .map(link -> link.group(1))
                .filter(target -> !target.matches("[a-z]+:.*"))
                .toList();
    }

    /** The names by which links reach the headings, as GitHub makes them. */
    Set<String> anchors() {
        return HEADING.matcher(prose())
                .results()
                .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
                .map(title -> title.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-'))
                .collect(toSet());
    }

    private String prose() {
        return FENCE.matcher(text).replaceAll("");
    }
}
