package dev.lorax.transpiler.front.treepp.syntax;

import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.ASSIGN;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.COMMA;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.DECREMENT;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.DOT;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.INCREMENT;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.INDEX;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.INTEGER_LITERAL;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.LEFT_PAREN;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.NAME;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.antlr.OneTokenPredictor;
import dev.lorax.transpiler.front.antlr.Spans;
import dev.lorax.transpiler.front.antlr.TokenList;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.ForLoopContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.FunctionContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.IdentifierContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.ParameterContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.PositionContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.StatementContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.TypeContext;
import dev.lorax.transpiler.source.Span;
import java.util.Map;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** The wording of syntax errors. What is missing is reported at the end of the token before it. */
final class SyntaxErrors {
    private static final Map<String, String> OPENERS = Map.of(")", "(", "]", "[", "}", "{", ">", "<");

    private final TokenList tokens;
    private final SyntaxProblems problems;

    SyntaxErrors(TokenList tokens, SyntaxProblems problems) {
        this.tokens = tokens;
        this.problems = problems;
    }

    Diagnostic missingToken(String wanted, ParserRuleContext rule, int found) {
        boolean endsSomething = tokens.startsLine(found) || tokens.text(found).matches("[;{}]");
        Token opener = opener(wanted, rule);
        Diagnostic problem;
        if (opener != null && (endsSomething || tokens.text(found).matches("[])]"))) {
            problem = problems.withOpener(
                    missing(SyntaxCode.UNCLOSED_BRACKET, "`" + wanted + "`", found), Spans.of(opener));
        } else if (wanted.equals(";")
                && rule instanceof StatementContext
                && tokens.text(found).matches("[])]")) {
            return noStatement(rule, found);
        } else if (endsSomething || (opener == null && !wanted.equals(";"))) {
            problem = missing(SyntaxCode.MISSING_TOKEN, "`" + wanted + "`", found);
        } else {
            return problems.expected("`" + wanted + "`", tokens.span(found)).withHint(hint(rule, found));
        }
        return problem.withHint(hint(rule, found)).supplying(wanted);
    }

    private static @Nullable Token opener(String closer, ParserRuleContext rule) {
        for (int i = rule.getChildCount() - 1; i >= 0; i--) {
            if (rule.getChild(i) instanceof TerminalNode token
                    && token.getText().equals(OPENERS.get(closer))) {
                return token.getSymbol();
            }
        }
        return null;
    }

    Diagnostic missingPart(Parser parser, int found) {
        ParserRuleContext rule = parser.getContext();
        IntervalSet expected = OneTokenPredictor.expected(parser);
        boolean wantsName = expected.size() == 1 && expected.contains(NAME);
        if (wantsName
                && !tokens.startsLine(found)
                && Character.isLetter(tokens.text(found).codePointAt(0))) {
            return problems.error(
                            SyntaxCode.RESERVED_WORD,
                            tokens.span(found),
                            quote(found) + " is a reserved word, and cannot be a name")
                    .withHint("choose another, such as `" + tokens.text(found) + "_`");
        }
        return missing(SyntaxCode.MISSING_PART, wantsName ? "a name" : wanted(rule), found)
                .withHint(hint(rule, found));
    }

    /** What is missing if the rule cannot go on and no one token would do. */
    private static String wanted(ParserRuleContext rule) {
        if (rule instanceof StatementContext) {
            return rule.getChildCount() == 0 ? "a statement" : "`(` or a name";
        }
        return switch (rule.getRuleIndex()) {
            case TreeppParser.RULE_type -> "a type";
            case TreeppParser.RULE_position -> "a position";
            case TreeppParser.RULE_eachLoop -> "`in`";
            default -> "an expression";
        };
    }

    Diagnostic noStatement(ParserRuleContext rule, int found) {
        Diagnostic problem = switch (tokens.text(found)) {
            case ")", "]", "}" -> problems.closesNothing(tokens.span(found));
            case "else" -> problems.elseWithoutIf(tokens.span(found));
            default -> problems.expected("a statement", tokens.span(found));
        };
        return problem.withHint(hint(rule, found));
    }

    /** The fix for an error at a token, if it is a well-known mistake. */
    private @Nullable String hint(ParserRuleContext rule, int found) {
        int kind = tokens.kind(found);
        if (rule instanceof PositionContext && rule.getChildCount() == 0) {
            return "a position is a number, a name, or an expression in parentheses";
        } else if (rule instanceof FunctionContext && kind == LEFT_PAREN) {
            return "the result's type comes first, as in `func twice<int>(int x)`";
        } else if (rule instanceof StatementContext statement && statement.variables() != null && kind == LEFT_PAREN) {
            return "a function is declared as in `func twice<int>(int x) { return 2 * x; }`";
        } else if ((rule instanceof FunctionContext || rule.getParent() instanceof ParameterContext) && kind == NAME) {
            return "each parameter has a type and then a name, as in `int count`";
        } else if (rule instanceof StatementContext statement && statement.expression() instanceof IdentifierContext) {
            return kind == NAME && tokens.kind(found + 1) == ASSIGN
                    ? "the types are `int`, `float`, `bool`, `char`, `string`, `tuple`, `node` and `func`"
                    : null;
        } else if (rule instanceof ForLoopContext && tokens.text(found).equals("in")) {
            return "this kind of loop has no parentheses: `for x in t`";
        } else if (rule instanceof TypeContext && kind == COMMA) {
            return "a tuple's items are all of one type, and a node holds one value";
        }
        return switch (kind) {
            case INDEX -> "a new node is written `[parent, value]`, and a tuple `(1, 2)`";
            case INCREMENT, DECREMENT -> "`" + tokens.text(found) + "` stands after the variable";
            case DOT -> tokens.kind(found + 1) == INTEGER_LITERAL ? "a float starts with a digit, as in `0.5`" : null;
            default -> null;
        };
    }

    private Diagnostic missing(SyntaxCode code, String what, int found) {
        int end = tokens.span(found - 1).end();
        return problems.error(code, Span.at(end), "expected " + what + " after " + quote(found - 1));
    }

    private String quote(int token) {
        return problems.quote(tokens.span(token));
    }
}
