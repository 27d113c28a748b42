package dev.lorax.transpiler.front.lorax.syntax.parser;

import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.lorax.syntax.recovery.Damage;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/**
 * What the classes that turn ANTLR's tree into records share. After an error any part of a rule may be absent, and its
 * accessor then gives null.
 */
abstract class Builder {
    final Tokens tokens;
    final SyntaxProblems problems;
    final Damage damage;

    Builder(Tokens tokens, SyntaxProblems problems, Damage damage) {
        this.tokens = tokens;
        this.problems = problems;
        this.damage = damage;
    }

    Builder(Builder other) {
        this(other.tokens, other.problems, other.damage);
    }

    static int first(ParserRuleContext rule) {
        return rule.start.getTokenIndex();
    }

    static int last(ParserRuleContext rule) {
        return rule.stop.getTokenIndex();
    }

    static int index(ParseTree terminal) {
        return ((TerminalNode) terminal).getSymbol().getTokenIndex();
    }

    final Span span(ParserRuleContext rule) {
        return tokens.span(first(rule), last(rule));
    }

    final Name name(TerminalNode terminal) {
        return tokens.name(index(terminal));
    }

    /** Whether text was skipped within the rule. */
    final boolean hasGap(ParserRuleContext rule) {
        return damage.isCutWithin(first(rule), last(rule));
    }
}
