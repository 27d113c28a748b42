package dev.lorax.tests.random.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lorax.runtime.CharTree;
import dev.lorax.runtime.LoraxException;
import dev.lorax.runtime.Parser;
import dev.lorax.runtime.Tree;
import dev.lorax.runtime.Tuple2;
import dev.lorax.runtime.Values;
import java.util.List;

/** For Jazzer: the library's {@code parse} faults, or gives a tree whose printed form it reads back as equal. */
public final class ParseTarget {
    private static final Parser<Tuple2<Long, Boolean>> FIELDS =
            Parser.tuple(in -> new Tuple2<>(in.next(Parser.LONG), in.next(Parser.BOOL)));

    private static final List<Parser<?>> PARSERS = List.of(
            Parser.intTree(Parser.ANY),
            Parser.floatTree(2),
            Parser.doubleTree(Tree.OPEN),
            Parser.charTree(1),
            Parser.charTree(Parser.ANY),
            Parser.tree(Parser.STRING, 3),
            Parser.tree(FIELDS, Parser.ANY),
            Parser.tree(Parser.dict(Parser.STRING, Parser.list(Parser.charTree(Parser.ANY))), Parser.ANY));

    private ParseTarget() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        PARSERS.forEach(parser -> check(parser, text));
    }

    private static void check(Parser<?> parser, String text) {
        Object tree;
        try {
            tree = parser.parse(text);
        } catch (LoraxException malformed) {
            return;
        }
        if (tree == null) {
            return;
        }
        // On its own, a chain of characters prints as bare text, which may spell another tree. In a list it is quoted.
        Object back = tree instanceof CharTree chars && chars.degree() == 1
                ? Parser.list(parser)
                        .parse(Values.string(List.of(tree)).toString())
                        .get(0)
                : parser.parse(tree.toString());
        if (!tree.equals(back)) {
            throw new AssertionError("this does not read back: " + tree);
        }
    }
}
