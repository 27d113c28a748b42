package dev.lorax.transpiler.front.antlr;

import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PrecedencePredicateTransition;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * Makes the choices that generated code leaves to ANTLR's simulator: which operator comes next, and whose an {@code
 * else} is. It takes the first alternative that can start with the next token, or else the last, which leaves the loop.
 * For a grammar that needs no more, that is what the simulator would find, at a fraction of the cost and with no warming up.
 */
public final class OneTokenPredictor extends ParserATNSimulator {
    /** More than the number of alternatives of the rule for expressions. */
    private static final int PRECEDENCES = 32;

    private final int kinds;
    private final byte[][] known;

    public OneTokenPredictor(Parser parser) {
        super(parser, parser.getATN(), new DFA[0], null);
        this.kinds = atn.maxTokenType + 2;
        this.known = new byte[atn.getNumberOfDecisions()][];
    }

    /** The kinds of token that the parser could take next without leaving its rule. */
    public static IntervalSet expected(Parser parser) {
        return parser.getATN().nextTokens(parser.getATN().states.get(parser.getState()));
    }

    @Override
    public int adaptivePredict(TokenStream input, int decision, ParserRuleContext context) {
        if (known[decision] == null) {
            known[decision] = new byte[PRECEDENCES * kinds];
        }
        int kind = input.LA(1);
        int cell = parser.getPrecedence() * kinds + kind + 1;
        if (known[decision][cell] == 0) {
            known[decision][cell] = (byte) choose(atn.getDecisionState(decision), kind);
        }
        return known[decision][cell];
    }

    private int choose(ATNState decision, int kind) {
        int alternative = 1;
        while (alternative < decision.getNumberOfTransitions() && !takes(decision.transition(alternative - 1), kind)) {
            alternative++;
        }
        return alternative;
    }

    /** Whether the token can come first on this path. No rule but the file's matches nothing, so none is passed over. */
    private boolean takes(Transition transition, int kind) {
        if (!transition.isEpsilon()) {
            return transition.matches(kind, 0, atn.maxTokenType);
        }
        if (transition instanceof PrecedencePredicateTransition guard && guard.precedence < parser.getPrecedence()) {
            return false;
        }
        ATNState state = transition.target;
        for (int i = 0; i < state.getNumberOfTransitions() && !(state instanceof RuleStopState); i++) {
            if (takes(state.transition(i), kind)) {
                return true;
            }
        }
        return false;
    }
}
