package dev.lorax.transpiler.front.groot.types;

import dev.lorax.transpiler.source.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a word can mean, compared by identity. */
public final class Symbol {
    private final Name name;
    private final Mono type;
    private final @Nullable Op op;
    List<Mono.Variable> quantified = List.of();

    /** Whether its definition has an error, or rests on one that has. */
    boolean restsOnError;

    /** Whether it is a method, which is called with no function value in between. */
    boolean isMethod;

    boolean isUsed;

    Symbol(Name name, Mono type, @Nullable Op op) {
        this.name = name;
        this.type = type;
        this.op = op;
    }

    /** Stands for a definition that has an error. It has every type, so it causes no more. */
    static Symbol faulty(Name name) {
        Symbol symbol = new Symbol(name, new Mono.Variable(Mono.Kind.ANY, 1, name.span()), null);
        symbol.generalise(0);
        symbol.restsOnError = true;
        symbol.isMethod = true;
        return symbol;
    }

    /** Quantifies the variables that nothing at this level or outside it knows. */
    void generalise(int level) {
        quantified = type.variables(name.span()).stream()
                .filter(variable -> variable.level > level)
                .toList();
    }

    public Name name() {
        return name;
    }

    public Mono type() {
        return type;
    }

    /** Null unless the language itself defines it. */
    public @Nullable Op op() {
        return op;
    }

    public List<Mono.Variable> quantified() {
        return quantified;
    }

    public boolean isUsed() {
        return isUsed;
    }

    public boolean isMethod() {
        return isMethod;
    }
}
