package dev.lorax.formats;

import static dev.lorax.formats.NewickScanner.END;

import dev.lorax.runtime.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds the Newick trees among the commands of a NEXUS file, as BEAST, MrBayes and FigTree write it. */
final class NexusReader {
    private static final Pattern HEADER = Pattern.compile("\\s*#NEXUS\\s", Pattern.CASE_INSENSITIVE);

    private final NewickScanner in;
    private final Map<String, Clade> translations = new HashMap<>();

    NexusReader(NewickScanner in) {
        this.in = in;
    }

    static boolean matches(Source source) {
        return HEADER.matcher(source.text()).lookingAt();
    }

    List<Tree<Clade>> trees() {
        List<Tree<Clade>> trees = new ArrayList<>();
        in.token();
        while (in.peek() != END) {
            switch (in.token().toLowerCase(Locale.ROOT)) {
                case "tree", "utree" -> trees.add(tree());
                case "translate" -> translate();
                case "end", "endblock" -> translations.clear();
                case ";" -> {}
                default -> skipTo(';');
            }
        }
        return trees;
    }

    private Tree<Clade> tree() {
        skipTo('=');
        in.takeComments();
        if (!in.accept('=')) {
            throw in.expected("`=` after the tree's name");
        }
        return new NewickReader(in).tree(translations);
    }

    private void translate() {
        while (in.peek() != ';') {
            String key = in.token();
            boolean quoted = in.peek() == '\'';
            translations.put(key, new Clade(in.label(), null, List.of(), quoted));
            if (!in.accept(',') && in.peek() != ';') {
                throw in.expected("`,` or `;`");
            }
        }
    }

    /** Stops at the end of the command, at the latest. */
    private void skipTo(char mark) {
        while (in.peek() != mark && in.peek() != ';' && in.peek() != END) {
            in.token();
        }
    }
}
