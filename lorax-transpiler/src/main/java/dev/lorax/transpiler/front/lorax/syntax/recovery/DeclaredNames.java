package dev.lorax.transpiler.front.lorax.syntax.recovery;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.*;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ASSIGN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.COLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.COMMA;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ENUM;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.GREATER;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NAME;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RECORD;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_BRACKET;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SEMICOLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.STAR;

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
        for (int token = first; token <= Math.min(first + 1, last); token++) {
            if (tokens.kind(token) == ENUM) {
                return ofEnum(tokens, token, last);
            }
        }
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

    private static List<Name> ofEnum(Tokens tokens, int keyword, int last) {
        List<Name> names = new ArrayList<>(List.of(tokens.name(keyword + 1)));
        for (int token = keyword + 3; token <= last; token = tokens.after(token)) {
            if (tokens.kind(token) == NAME) {
                names.add(tokens.name(token));
            }
        }
        return List.copyOf(names);
    }
}
