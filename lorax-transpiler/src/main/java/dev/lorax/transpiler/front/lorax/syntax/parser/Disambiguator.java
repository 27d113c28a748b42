package dev.lorax.transpiler.front.lorax.syntax.parser;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ARM_ARROW;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ARROW;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT_ARGUMENTS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT_BLOCK;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT_CAST;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT_DECLARATION;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT_DEGREE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT_EACH;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT_ELEMENT_TYPE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT_FUNCTION;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT_LAMBDA;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT_SWITCH;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT_TEMPLATE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT_TUPLE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.AT_VARIABLE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.BOOL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.CASE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.COMMA;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.DEFAULT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.DOT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ELLIPSIS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.FINAL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.FUNC;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.GREATER;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.IN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.INSTANCEOF;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.JOINED;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LESS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.MINUS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NAME;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NEW;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.OR_EMPTY;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.PRIVATE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.QUESTION;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RECORD;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_BRACKET;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SEMICOLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SIGN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SWITCH;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TREE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TUPLE_END;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.WHEN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.*;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_arm;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_binding;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_block;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_declaration;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_declaredName;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_eachHeader;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_expression;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_fieldPatterns;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_file;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_forHeader;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_forLoop;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_index;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_lambdaParameters;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_namedPattern;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_operand;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_pattern;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_primary;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_resource;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_slotPattern;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_slotPatterns;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_slots;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_statement;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_treeType;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_type;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_valuePattern;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_word;
import static dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens.NONE;

import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.FunctionTypeContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.LambdaContext;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Cursor;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Kinds;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Lookahead;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Shifts;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens;
import dev.lorax.transpiler.source.Dialect;
import org.antlr.v4.runtime.ParserRuleContext;

/** Settles what the next token means in the parser's present place, by relabelling it or putting a marker before it. */
final class Disambiguator {
    private final Cursor cursor;
    private final Tokens tokens;

    private final Nesting nesting;
    private final Lookahead ahead;

    Disambiguator(Cursor cursor, Tokens tokens, Nesting nesting) {
        this.cursor = cursor;
        this.tokens = tokens;

        this.nesting = nesting;
        this.ahead = new Lookahead(tokens);
    }

    /** As a rule is entered. */
    void atStart(ParserRuleContext rule) {
        int here = cursor.index();
        switch (rule.getRuleIndex()) {
            case RULE_statement -> {
                insertIf(ahead.isBlockStatement(here), AT_BLOCK);
                insertIf(ahead.isDeclaration(here), AT_DECLARATION);
                insertIf(tokens.kind(here) == SWITCH && !isArmValue(here), AT_SWITCH);
            }
            case RULE_arm -> armArrow(here);
            case RULE_valuePattern -> startPattern(here);
            case RULE_resource ->
                insertIf(
                        tokens.kind(here) == NAME
                                && (tokens.kind(here + 1) == SEMICOLON || tokens.kind(here + 1) == RIGHT_PAREN),
                        AT_VARIABLE);
            case RULE_binding -> insertIfTyped(here);
            case RULE_type -> relabelIf(tokens.isName(here, "func") && tokens.kind(here + 1) == LESS, FUNC);
            case RULE_word -> relabelIf(Kinds.isReserved(tokens.kind(here)) && !startsNextStatement(here), NAME);
            case RULE_operand -> insertIf(ahead.isElementType(here), AT_ELEMENT_TYPE);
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
        insertIf(ahead.isCast(cursor.index()), AT_CAST);
        insertIf(ahead.isLambda(cursor.index()), AT_LAMBDA);
    }

    /** Before a choice within a rule. */
    void atChoice(ParserRuleContext rule) {
        int here = cursor.index();
        int kind = cursor.LA(1);
        int previous = tokens.kind(here - 1);
        switch (rule.getRuleIndex()) {
            case RULE_expression -> {
                relabelIf(kind == GREATER && nesting.isInTuple(), TUPLE_END);
                if (rule.getChildCount() > 0 && previous != GREATER && previous != JOINED && previous != ARROW) {
                    operator(here);
                }
                insertIf(previous == ARROW && rule instanceof LambdaContext && ahead.isBlockBody(here), AT_BLOCK);
            }
            case RULE_arm -> relabelIf(tokens.isName(here, "when") && previous != CASE, WHEN);
            case RULE_pattern -> relabelIf(tokens.isName(here, "as") && tokens.kind(here + 1) == NAME, AS);
            case RULE_valuePattern -> {
                if (rule.getChildCount() > 0) {
                    relabelIf(tokens.isName(here, "when"), WHEN);
                    relabelIf(tokens.isName(here, "as") && tokens.kind(here + 1) == NAME, AS);
                }
            }
            case RULE_namedPattern -> relabelIf(kind == QUESTION && endsPattern(here + 1), OR_EMPTY);
            case RULE_slotPatterns, RULE_slotPattern, RULE_fieldPatterns -> {
                if (previous != ELLIPSIS) {
                    startPattern(here);
                }
            }
            case RULE_eachHeader, RULE_lambdaParameters ->
                insertIf((kind == FINAL || Kinds.isTypeWord(kind)) && previous == LEFT_PAREN, AT_DECLARATION);
            case RULE_block -> insertIf(kind == BOOL || kind == TREE || kind == FINAL, AT_DECLARATION);
            case RULE_file -> insertIf(kind == LESS, AT_FUNCTION);
            case RULE_declaration -> declaration(here);
            case RULE_forLoop -> loopHeader(here);
            case RULE_forHeader ->
                insertIf(here == rule.start.getTokenIndex() + 1 && ahead.isDeclaration(here), AT_DECLARATION);
            case RULE_declaredName -> insertIf(kind == LEFT_PAREN, AT_DEGREE);
            case RULE_treeType -> insertIf(kind == LEFT_PAREN && !startsParameterTypes(rule, here), AT_DEGREE);
            case RULE_slots -> insertIf(kind == LEFT_PAREN && previous == RIGHT_BRACKET, AT_DEGREE);
            case RULE_index -> insertIf(kind == LEFT_PAREN && previous == NAME, AT_ARGUMENTS);
            default -> {}
        }
    }

    private void operator(int here) {
        relabelIf(tokens.isName(here, "instanceof") && tokens.dialect() != Dialect.PROPOSAL, INSTANCEOF);
        Shifts.relabel(tokens, here);
    }

    private void startPattern(int here) {
        relabelSign(here);
        insertIf(tokens.kind(here) == LESS, AT_TUPLE);
        insertIf(ahead.isTypePattern(here), AT_DECLARATION);
    }

    private boolean endsPattern(int token) {
        return !Kinds.startsExpression(tokens.kind(token))
                || tokens.isName(token, "as")
                || tokens.isName(token, "when");
    }

    /** A guard that ends in a name or a parenthesis is no lambda. */
    private void armArrow(int word) {
        int arrow = ahead.armArrow(word);
        if (tokens.kind(arrow) == ARROW) {
            tokens.relabel(arrow, ARM_ARROW);
        }
    }

    /** In {@code case A -> switch (x) {...} + 1;} the inner switch is no statement. */
    private boolean isArmValue(int word) {
        int next = tokens.kind(tokens.after(tokens.after(word + 1)));
        return tokens.kind(word - 1) == ARM_ARROW
                && next != CASE
                && next != DEFAULT
                && next != RIGHT_BRACE
                && next != SEMICOLON;
    }

    private void declaration(int here) {
        if (ahead.isTemplate(here)) {
            cursor.insertMarker(AT_TEMPLATE);
        } else if (tokens.isName(here, "private") && tokens.kind(here - 1) != PRIVATE) {
            tokens.relabel(here, PRIVATE);
        } else if (ahead.isRecord(here)) {
            tokens.relabel(here, RECORD);
        } else {
            insertIf(tokens.kind(here) == LESS || ahead.functionName(here) != NONE, AT_FUNCTION);
        }
    }

    private void insertIfTyped(int binding) {
        int next = tokens.kind(binding + 1);
        insertIf(tokens.kind(binding) != NAME || (next != COMMA && next != RIGHT_PAREN && next != IN), AT_DECLARATION);
    }

    private void loopHeader(int parenthesis) {
        int separator = ahead.eachSeparator(parenthesis);
        if (separator == NONE) {
            return;
        }
        tokens.relabel(separator, IN);
        cursor.insertMarker(AT_EACH);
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

    private void insertIf(boolean applies, int marker) {
        if (applies) {
            cursor.insertMarker(marker);
        }
    }
}
