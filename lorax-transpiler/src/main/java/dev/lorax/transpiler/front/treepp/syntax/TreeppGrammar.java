package dev.lorax.transpiler.front.treepp.syntax;

import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.ASSIGN;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.COMMA;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.DECREMENT;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.DOT;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.INCREMENT;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.INDEX;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.INTEGER_LITERAL;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.LEFT_BRACE;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.LEFT_PAREN;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.NAME;

import dev.lorax.transpiler.front.Problems;
import dev.lorax.transpiler.front.antlr.Grammar;
import dev.lorax.transpiler.front.antlr.TokenList;
import dev.lorax.transpiler.front.antlr.TokenScanner;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.BlockContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.BodyContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.FileContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.ForLoopContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.FunctionContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.IdentifierContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.ParameterContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.PositionContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.StatementContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.TypeContext;
import dev.lorax.transpiler.source.SourceFile;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;

/** How Tree++ is read, and what is said of its common mistakes. */
public final class TreeppGrammar implements Grammar<TreeppParser, FileContext> {
    @Override
    public TokenScanner scanner(SourceFile file, Problems problems) {
        return new Tokenizer(file, problems);
    }

    @Override
    public TreeppParser parser(TokenStream tokens) {
        return new TreeppParser(tokens);
    }

    @Override
    public FileContext file(TreeppParser parser) {
        return parser.file();
    }

    @Override
    public boolean isStatement(ParserRuleContext rule) {
        return rule instanceof StatementContext;
    }

    @Override
    public boolean holdsStatements(ParserRuleContext rule) {
        return rule instanceof FileContext || rule instanceof BlockContext;
    }

    /** A body in braces is one level, not two. */
    @Override
    public boolean isLevel(ParserRuleContext rule) {
        return rule instanceof BlockContext
                || (rule instanceof BodyContext && rule.getStart().getType() != LEFT_BRACE);
    }

    @Override
    public int nameKind() {
        return NAME;
    }

    @Override
    public String wanted(ParserRuleContext rule) {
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

    @Override
    public @Nullable String hint(ParserRuleContext rule, TokenList tokens, int found) {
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
}
