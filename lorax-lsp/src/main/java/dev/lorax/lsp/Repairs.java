package dev.lorax.lsp;

import java.util.List;
import java.util.stream.Collectors;

/** Makes a half-typed statement whole, so that the checker can say what its names mean. */
final class Repairs {
    /** A name that no program has. It goes in even after letters, which on their own may spell a keyword. */
    static final String DUMMY = "_atCursor_";

    private Repairs() {}

    /** Texts to try in turn, each with a dummy name at the offset. */
    static List<String> at(String text, Code code, int offset) {
        String before = text.substring(0, offset) + DUMMY;
        String after = text.substring(offset);
        String closers = code.openAt(offset).stream()
                .takeWhile(bracket -> bracket.sign() != '{')
                .map(bracket -> String.valueOf(")]>".charAt("([<".indexOf(bracket.sign()))))
                .collect(Collectors.joining());
        String asItIs = before + after;
        String ended = before + closers + ";" + after;
        boolean endsLine =
                code.text.substring(offset).lines().findFirst().orElse("").isBlank();
        return endsLine ? List.of(ended, asItIs) : List.of(asItIs, ended);
    }
}
