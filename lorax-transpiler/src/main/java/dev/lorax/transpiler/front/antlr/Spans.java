package dev.lorax.transpiler.front.antlr;

import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Where tokens and rules stand in the text. */
public final class Spans {
    private Spans() {}

    public static Span of(Token token) {
        return new Span(token.getStartIndex(), token.getStopIndex() + 1);
    }

    public static Span of(TerminalNode token) {
        return of(token.getSymbol());
    }

    /** Of a rule that has taken at least one token. */
    public static Span of(ParserRuleContext rule) {
        return of(rule.getStart()).to(of(rule.getStop()));
    }

    /** A rule of one token, as a name. */
    public static Name name(ParserRuleContext rule) {
        return new Name(rule.getStart().getText(), of(rule.getStart()));
    }
}
