package dev.lorax.transpiler.front.lorax.syntax.recovery;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.*;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ARROW;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ASSIGN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.COLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.COMMA;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.DOT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ENUM;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.EQUAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.FINAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.GREATER;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.HASH;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_BRACKET;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LESS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NAME;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NOT_EQUAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_BRACKET;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SLASH;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.STAR;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TREE;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Kinds;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.Span;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows the habits that people bring from other languages, and what Lorax has instead. It never matches valid code. */
final class ForeignSyntax {
    private static final Set<String> MODIFIERS = Set.of("public", "protected", "static", "const", "unsigned");

    private final Tokens tokens;
    private final SyntaxProblems problems;

    ForeignSyntax(Tokens tokens, SyntaxProblems problems) {
        this.tokens = tokens;
        this.problems = problems;
    }

    static boolean isOperatorWord(String word) {
        return word.equals("and") || word.equals("or");
    }

    boolean isModifier(int token) {
        int next = tokens.kind(token + 1);
        return tokens.kind(token) == NAME
                && (next == NAME || next == FINAL || next == ENUM || Kinds.isTypeWord(next))
                && MODIFIERS.contains(tokens.text(token));
    }

    Diagnostic modifiers(int first, int last) {
        Span words = new Span(tokens.start(first), tokens.start(last + 1));
        return lacks(
                first,
                last,
                tokens.isName(last, "const")
                        ? Hint.of("write `final`", new Edit(words, "final "))
                        : Hint.remove(
                                "leave it out: a declaration is public unless it is `private`, and a variable may be `final`",
                                words));
    }

    /** The error for another language's statement or declaration, if one starts here. */
    @Nullable
    Diagnostic statement(int start) {
        int next = tokens.kind(start + 1);
        if (tokens.kind(start) == HASH) {
            return problems.error(SyntaxCode.FOREIGN_SYNTAX, tokens.span(start), "a line cannot start with `#`")
                    .withHint("a comment starts with `//`, and the library needs no include");
        }
        if (tokens.kind(start) != NAME) {
            return null;
        }
        int record = tokens.isName(start, "private") ? start + 1 : start;
        if (tokens.isName(record, "record") && tokens.kind(record + 1) == NAME && tokens.kind(record + 2) == LESS) {
            return error(
                    tokens.span(record + 2),
                    "a record has no type parameters",
                    "give each field a type of its own, or use a tuple: `tuple<T, int>`");
        }
        if (tokens.isName(record, "enum") && tokens.kind(record + 1) == NAME && tokens.kind(record + 2) == LESS) {
            return error(
                    tokens.span(record + 2),
                    "an enum has no type parameters",
                    "give each field a type of its own; a `tree<T>` holds one value or none");
        }
        if (next == COLON && Kinds.isStatementWord(tokens.kind(start + 2))) {
            return error(
                    tokens.span(start, start + 1),
                    "Lorax has no labels",
                    "to leave several loops, put them in a function and `return`");
        }
        if (next == COLON && tokens.kind(start + 2) == ASSIGN) {
            return lacks(start + 1, start + 2, "declare a variable with `var x = ...;`, and assign with `=`");
        }
        int afterHeader = next == LEFT_PAREN || next == NAME ? tokens.after(start + 1) : start + 1;

        if (tokens.kind(afterHeader) == LEFT_BRACE
                && Set.of("elif", "elsif", "elseif").contains(tokens.text(start))) {
            return replaced(start, start, "else if");
        }
        String hint = tokens.kind(afterHeader) == LEFT_BRACE ? insteadOf(tokens.text(start)) : null;
        return hint == null ? null : lacks(start, start, hint);
    }

    /** {@code do}, {@code switch} and {@code try} come here where they are no keywords, as in the proposal dialect. */
    private static @Nullable String insteadOf(String keyword) {
        return switch (keyword) {
            case "do", "loop" -> "write `while (true) { ...; if (!test) break; }`";
            case "match" -> "write `switch (x) { case 1 -> ...; }`";
            case "switch" -> "write a chain of `if` and `else if`";

            case "foreach" -> "write `for (x in items)`";
            case "try", "catch", "finally" -> "a fault ends the program; a Java caller can catch it";

            case "class", "struct", "interface" ->
                "functions stand at file level, and data goes in a record: `record Point(int x, int y);`, or in an enum";
            default -> null;
        };
    }

    /** The error for another language's notation, if the parser has failed on some at this token. */
    @Nullable
    Diagnostic near(int here) {
        int kind = tokens.kind(here);
        int previous = tokens.kind(here - 1);
        if (previous == STAR && kind == SLASH && tokens.touchesPrevious(here)) {
            return error(
                    tokens.span(here - 1, here),
                    "this `*/` closes no comment",
                    "comments do not nest: the first `*/` ends one");
        }
        boolean followsType = tokens.kind(here - 2) == TREE
                || Stream.of("list", "dict", "tuple").anyMatch(type -> tokens.isName(here - 2, type));
        Hint hint = tokens.touchesPrevious(here) && !followsType
                ? insteadOfOperator(previous, kind, tokens.span(here - 1, here))
                : null;
        if (hint != null) {
            return lacks(here - 1, here, hint);
        }
        if (kind == COLON && tokens.kind(here + 1) == ASSIGN) {
            return lacks(here, here + 1, Hint.of("assign with `=`", new Edit(tokens.span(here, here + 1), "=")));
        }
        if (kind == COLON && tokens.kind(here + 1) == COLON) {
            return lacks(here, here + 1, "a static method is a value by its name, as in `Math.abs`; else use a lambda");
        }
        if (previous == RIGHT_PAREN && tokens.isName(here, "throws")) {
            int end = here + 1;
            while (tokens.kind(end) == NAME || tokens.kind(end) == DOT || tokens.kind(end) == COMMA) {
                end++;
            }
            return lacks(
                    here,
                    here,
                    Hint.remove("leave it out: any function may throw anything", tokens.span(here, end - 1)));
        }
        if (kind == NAME && isOperatorWord(tokens.text(here))) {
            return replaced(here, here, tokens.isName(here, "and") ? "&&" : "||");
        }
        if (tokens.isName(here - 1, "not") && Kinds.startsExpression(kind)) {
            return replaced(here - 1, here - 1, "!");
        }
        if (kind == ARROW && tokens.kind(here + 1) == NAME) {
            return error(
                    tokens.span(here),
                    "`->` must follow the parameters of a lambda",
                    Hint.of("a member is reached with `.`", new Edit(tokens.span(here), ".")));
        }
        if (tokens.dialect() == Dialect.PROPOSAL && previous == AT && kind == NAME && !tokens.startsLine(here)) {
            return error(
                    tokens.span(here),
                    "the field after `@` must be a literal number",
                    Hint.of(
                            "write `@ 0` for the first field, or `% " + tokens.text(here) + "` for a child",
                            new Edit(tokens.span(here - 1), "%")));
        }
        return typeNotation(here, kind, previous);
    }

    private @Nullable Diagnostic typeNotation(int here, int kind, int previous) {
        boolean followsBrackets = kind == NAME
                && previous == RIGHT_BRACKET
                && tokens.kind(here - 2) == LEFT_BRACKET
                && tokens.kind(here - 3) == NAME
                && !tokens.startsLine(here);
        boolean isNewArray = tokens.isName(here - 1, "new") && Kinds.isTypeWord(kind);
        // Only in a declaration can the parser fail on a bracket after a name or a type.
        boolean declaresArray =
                kind == LEFT_BRACKET && (previous == NAME || previous == GREATER || Kinds.isTypeWord(previous));
        if (followsBrackets || (isNewArray && tokens.kind(here + 1) == LEFT_BRACKET) || declaresArray) {
            int bracket = followsBrackets ? here - 2 : isNewArray ? here + 1 : here;
            return error(
                    tokens.span(bracket, tokens.after(bracket) - 1),
                    "Lorax has no arrays",
                    "use a list: `list<int> xs = {1, 2};`, and `xs#0` for an item");
        }
        if (kind == STAR && Kinds.isTypeWord(previous)) {
            return error(tokens.span(here), "Lorax has no pointers", "trees, lists and strings are references already");
        }
        return null;
    }

    /** For two tokens that touch, and make one operator elsewhere. */
    private static @Nullable Hint insteadOfOperator(int first, int second, Span both) {
        if (first == ASSIGN && second == GREATER) {
            return Hint.of("a lambda's arrow is `->`, and \"at least\" is `>=`");
        } else if ((first == LESS && second == GREATER) || (first == NOT_EQUAL && second == ASSIGN)) {
            return Hint.of("\"not equal\" is `!=`", new Edit(both, "!="));
        } else if (first == EQUAL && second == ASSIGN) {
            return Hint.of(
                    "`==` compares contents, and `same(a, b)` tells whether two nodes are one", new Edit(both, "=="));
        } else if (first == STAR && second == STAR) {
            return Hint.of("a power is `pow(a, b)`");
        }
        return null;
    }

    private Diagnostic replaced(int first, int last, String replacement) {
        return lacks(first, last, Hint.write(replacement, tokens.span(first, last)));
    }

    private Diagnostic lacks(int first, int last, String hint) {
        return lacks(first, last, Hint.of(hint));
    }

    private Diagnostic lacks(int first, int last, Hint hint) {
        Span span = tokens.span(first, last);
        return error(span, "Lorax has no " + problems.quote(span), hint);
    }

    private Diagnostic error(Span span, String message, String hint) {
        return error(span, message, Hint.of(hint));
    }

    private Diagnostic error(Span span, String message, Hint hint) {
        return problems.error(SyntaxCode.FOREIGN_SYNTAX, span, message).with(hint);
    }
}
