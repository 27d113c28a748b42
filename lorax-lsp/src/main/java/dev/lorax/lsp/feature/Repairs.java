package dev.lorax.lsp.feature;

import dev.lorax.lsp.text.MaskedText;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes a half-typed statement whole, so that the checker can say what its names mean. */
public final class Repairs {
    /** A name that no program has. It goes before any letters, which may spell a keyword or a name that a pattern binds. */
    public static final String DUMMY = "_atCursor_";

    private static final Pattern END_OF_CASE = Pattern.compile("(?m)->|[;{}]|\\b(?:case|default)\\b|$");

    private Repairs() {}

    /** Texts to try in turn, each with a dummy name at the offset. */
    static List<String> at(String text, MaskedText code, int offset) {
        String asItIs = marked(text, code, offset);
        String ended = marked(closed(text, code, offset, ";"), code, offset);
        Matcher end = END_OF_CASE.matcher(code.text);
        if (code.isInCase(offset) && end.find(offset) && !end.group().equals("->")) {
            int last = Math.max(offset, code.previousEnd(end.start()));
            return List.of(marked(closed(text, code, last, " -> {}"), code, offset), asItIs, ended);
        }
        boolean endsLine =
                code.text.substring(offset).lines().findFirst().orElse("").isBlank();
        return endsLine ? List.of(ended, asItIs) : List.of(asItIs, ended);
    }

    private static String marked(String text, MaskedText code, int offset) {
        return new StringBuilder(text).insert(code.wordStart(offset), DUMMY).toString();
    }

    /** Closes the brackets that are open at an offset, and adds an ending there. */
    private static String closed(String text, MaskedText code, int offset, String ending) {
        String closers = code.openAt(offset).stream()
                .takeWhile(bracket -> bracket.sign() != '{')
                .map(bracket -> String.valueOf(")]>".charAt("([<".indexOf(bracket.sign()))))
                .collect(Collectors.joining());
        return new StringBuilder(text).insert(offset, closers + ending).toString();
    }
}
