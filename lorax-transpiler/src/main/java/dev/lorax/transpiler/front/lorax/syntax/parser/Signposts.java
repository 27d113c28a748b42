package dev.lorax.transpiler.front.lorax.syntax.parser;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.*;
import static dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens.NONE;

import dev.lorax.transpiler.front.Problems;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Cursor;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Kinds;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Lookahead;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens;
import org.antlr.v4.runtime.ParserRuleContext;

/** Settles what the next token means in the parser's present place, by relabelling it or putting a signpost before it. */
final class Signposts {
    private final Cursor cursor;
    private final Tokens tokens;
    private final Problems problems;
    private final Nesting nesting;
    private final Lookahead ahead;

    Signposts(Cursor cursor, Tokens tokens, Problems problems, Nesting nesting) {
        this.cursor = cursor;
        this.tokens = tokens;
        this.problems = problems;
        this.nesting = nesting;
        this.ahead = new Lookahead(tokens);
    }

    /** As a rule is entered. */
    void atStart(ParserRuleContext rule) {
        int here = cursor.index();
        switch (rule.getRuleIndex()) {
            case RULE_statement -> {
                postIf(ahead.isBlockStatement(here), AT_BLOCK);
                postIf(ahead.isDeclaration(here), AT_DECLARATION);
            }
            case RULE_binding -> postIfTyped(here);
            case RULE_type -> relabelIf(tokens.isName(here, "func") && tokens.kind(here + 1) == LESS, FUNC);
            case RULE_word -> relabelIf(Kinds.isReserved(tokens.kind(here)) && !startsNextStatement(here), NAME);
            case RULE_operand -> postIf(ahead.isElementType(here), AT_ELEMENT_TYPE);
            case RULE_primary -> {
                relabelSign(here);
                relabelIf(ahead.isCreation(here), NEW);
            }
            case RULE_index -> relabelSign(here);
            default -> {}
        }
    }

    void atExpression() {
        relabelSign(cursor.index());
        postIf(ahead.isLambda(cursor.index()), AT_LAMBDA);
    }

    /** Before a choice within a rule. */
    void atChoice(ParserRuleContext rule) {
        int here = cursor.index();
        int kind = cursor.LA(1);
        int previous = tokens.kind(here - 1);
        switch (rule.getRuleIndex()) {
            case RULE_expression -> {
                relabelIf(kind == GREATER && nesting.isInTuple(), TUPLE_END);
                postIf(previous == ARROW && rule instanceof LambdaContext && ahead.isBlockBody(here), AT_BLOCK);
            }
            case RULE_lambdaParameters -> postIf(Kinds.isTypeWord(kind) && previous == LEFT_PAREN, AT_DECLARATION);
            case RULE_block -> postIf(kind == BOOL || kind == TREE, AT_DECLARATION);
            case RULE_file -> postIf(kind == LESS, AT_FUNCTION);
            case RULE_declaration -> declaration(here);
            case RULE_forLoop -> loopHeader(here);
            case RULE_forHeader ->
                postIf(here == rule.start.getTokenIndex() + 1 && ahead.isDeclaration(here), AT_DECLARATION);
            case RULE_declared -> postIf(kind == LEFT_PAREN, AT_DEGREE);
            case RULE_treeType -> postIf(kind == LEFT_PAREN && !startsParameterTypes(rule, here), AT_DEGREE);
            case RULE_slots -> postIf(kind == LEFT_PAREN && previous == RIGHT_BRACKET, AT_DEGREE);
            case RULE_index -> postIf(kind == LEFT_PAREN && previous == NAME, AT_ARGUMENTS);
            default -> {}
        }
    }

    private void declaration(int here) {
        if (ahead.isTemplate(here)) {
            cursor.post(AT_TEMPLATE);
        } else if (tokens.isName(here, "private") && tokens.kind(here - 1) != PRIVATE) {
            tokens.relabel(here, PRIVATE);
        } else if (ahead.isRecord(here)) {
            tokens.relabel(here, RECORD);
        } else {
            postIf(tokens.kind(here) == LESS || ahead.functionName(here) != NONE, AT_FUNCTION);
        }
    }

    private void postIfTyped(int binding) {
        int next = tokens.kind(binding + 1);
        postIf(tokens.kind(binding) != NAME || (next != COMMA && next != RIGHT_PAREN && next != IN), AT_DECLARATION);
    }

    private void loopHeader(int parenthesis) {
        int separator = ahead.eachSeparator(parenthesis);
        if (separator == NONE) {
            return;
        }
        if (tokens.kind(separator) == COLON) {
            problems.report(
                    SyntaxCode.FOREIGN_SYNTAX,
                    tokens.span(separator),
                    "expected `in`, found `:`",
                    "write `for (x in items)`");
        }
        tokens.relabel(separator, IN);
        cursor.post(AT_EACH);
    }

    /** In {@code func<tree<int>(2)(int)>} only the last parentheses are the function's. */
    private boolean startsParameterTypes(ParserRuleContext treeType, int parenthesis) {
        return treeType.getParent().getParent() instanceof FunctionTypeContext function
                && function.start.getTokenIndex() + 2 == treeType.start.getTokenIndex()
                && tokens.kind(tokens.after(parenthesis)) != LEFT_PAREN;
    }

    /** After a half-typed {@code x.}, a keyword on the next line is no member. */
    private boolean startsNextStatement(int word) {
        int kind = tokens.kind(word);
        return tokens.startsLine(word)
                && (Kinds.isStatementWord(kind)
                        || (Kinds.isTypeWord(kind) && tokens.kind(word + 1) != DOT && ahead.isDeclaration(word)));
    }

    private void relabelSign(int here) {
        relabelIf(tokens.kind(here) == MINUS && Kinds.isNumber(tokens.kind(here + 1)), SIGN);
    }

    private void relabelIf(boolean applies, int kind) {
        if (applies) {
            tokens.relabel(cursor.index(), kind);
        }
    }

    private void postIf(boolean applies, int signpost) {
        if (applies) {
            cursor.post(signpost);
        }
    }
}
