package dev.lorax.transpiler.front.lorax.syntax.parser;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.*;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_arguments;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_arms;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_block;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_body;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_collection;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_degree;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_elementType;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_fieldPatterns;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_functionType;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_group;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_slotPatterns;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_slots;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_tuple;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_tuplePattern;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_typeArguments;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_whenTrue;

import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.TextLimits;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.BodyContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ElementTypeContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.TypeArgumentsContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.TypeContext;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Kinds;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.misc.IntegerStack;

/**
 * Holds blocks, and apart from them expressions, to the limit of nesting. The slots of a tree literal count only when
 * something in them is not a constant.
 */
final class Nesting {

    private final Tokens tokens;
    private final SyntaxProblems problems;
    private final IntegerStack brackets = new IntegerStack();
    private int blocks;
    private int expressions;
    private int slots;

    Nesting(Tokens tokens, SyntaxProblems problems) {
        this.tokens = tokens;
        this.problems = problems;
    }

    void enter(ParserRuleContext rule, int token) {
        count(rule, 1);
        if (blocks > TextLimits.MAX_NESTING) {
            throw problems.tooDeep("blocks", tokens.span(token));
        } else if (expressions > TextLimits.MAX_NESTING) {
            boolean isType = rule.getParent() instanceof TypeContext
                    || rule instanceof TypeArgumentsContext
                    || rule instanceof ElementTypeContext;
            throw problems.tooDeep(isType ? "types" : "expressions", tokens.span(token));
        }
    }

    void exit(ParserRuleContext rule) {
        count(rule, -1);
    }

    void consume(int kind, int token) {
        if (expressions + slots > TextLimits.MAX_NESTING && !Kinds.fitsConstant(kind)) {
            throw problems.giveUp(TextLimits.nestedTooDeep("expressions", tokens.file(), tokens.span(token))
                    .withHint("only a tree literal made of constants may go deeper; build this one in steps"));
        }
    }

    /** Whether the innermost bracket is a tuple's. */
    boolean isInTuple() {
        return !brackets.isEmpty() && brackets.peek() == RULE_tuple;
    }

    private void count(ParserRuleContext rule, int step) {
        switch (rule.getRuleIndex()) {
            case RULE_body -> blocks += step;
            case RULE_block -> {
                // A body in braces is one level, not two.
                blocks += rule.getParent().getParent() instanceof BodyContext ? 0 : step;
                track(rule, step);
            }
            case RULE_group,
                    RULE_arguments,
                    RULE_tuple,
                    RULE_collection,
                    RULE_degree,
                    RULE_arms,
                    RULE_tuplePattern,
                    RULE_fieldPatterns,
                    RULE_slotPatterns -> {
                expressions += step;
                track(rule, step);
            }
            case RULE_slots -> {
                slots += step;
                track(rule, step);
            }
            case RULE_whenTrue, RULE_typeArguments, RULE_elementType, RULE_functionType -> expressions += step;
            default -> {}
        }
    }

    private void track(ParserRuleContext rule, int step) {
        if (step > 0) {
            brackets.push(rule.getRuleIndex());
        } else {
            brackets.pop();
        }
    }
}
