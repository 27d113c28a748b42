package dev.lorax.transpiler.front.lorax.syntax.recovery;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.*;

import dev.lorax.transpiler.front.lorax.syntax.tokens.Kinds;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Lookahead;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.Name;
import java.util.ArrayList;
import java.util.List;

/** Guesses which names a stretch of faulty text was meant to declare, so that their uses draw no more errors. */
public final class DeclaredNames {
    private DeclaredNames() {}

    public static List<Name> in(Tokens tokens, int first, int last) {
        List<Name> names = new ArrayList<>();
        Lookahead ahead = new Lookahead(tokens);
        boolean isInValue = false;
        for (int token = first; token <= last; token = tokens.after(token)) {
            int kind = tokens.kind(token);
            int previous = token == first ? SEMICOLON : tokens.kind(token - 1);
            boolean followsType = previous == NAME
                    || previous == RECORD
                    || previous == GREATER
                    || previous == RIGHT_BRACKET
                    || previous == RIGHT_PAREN
                    || Kinds.isTypeWord(previous)
                    || (previous == STAR && Kinds.isTypeWord(tokens.kind(token - 2)))
                    || (previous == COMMA && !names.isEmpty());
            boolean standsAlone = ahead.hasBody(token)
                    || ahead.isTemplate(token)
                    || (tokens.dialect() == Dialect.PROPOSAL && tokens.kind(token + 1) == ASSIGN)
                    || (tokens.kind(token + 1) == COLON && tokens.kind(token + 2) == ASSIGN);
            if (kind == NAME && !isInValue && ((followsType && tokens.kind(token + 1) != NAME) || standsAlone)) {
                names.add(tokens.name(token));
            }
            isInValue = kind == ASSIGN || (isInValue && kind != COMMA && kind != SEMICOLON);
        }
        return List.copyOf(names);
    }
}
