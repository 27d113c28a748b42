package dev.lorax.transpiler.front.groot.types;

import dev.lorax.transpiler.front.groot.syntax.Term;
import dev.lorax.transpiler.source.Name;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What inference has found out about a file. It is whole only if the file has no error. */
public final class Typing {
    /** A word, with the type that each quantified variable of its symbol has there. */
    public record Use(Symbol symbol, Map<Mono.Variable, Mono> instance) {}

    final IdentityHashMap<Term, Mono> types = new IdentityHashMap<>();
    final IdentityHashMap<Term.Word, Use> uses = new IdentityHashMap<>();
    final Map<Name, Symbol> declared = new HashMap<>();

    Typing() {}

    public Mono type(Term term) {
        return Objects.requireNonNull(types.get(term));
    }

    public Use use(Term.Word word) {
        return Objects.requireNonNull(uses.get(word));
    }

    /** The symbol of a name at the place that binds it. */
    public Symbol symbol(Name name) {
        return Objects.requireNonNull(declared.get(name));
    }

    /** What a term names, if it is a word for something that the language defines. */
    public @Nullable Op op(Term term) {
        return term instanceof Term.Word word ? use(word).symbol().op() : null;
    }
}
