package dev.lorax.transpiler.front.groot.code;

import dev.lorax.transpiler.front.groot.syntax.Term;
import dev.lorax.transpiler.front.groot.types.Op;
import dev.lorax.transpiler.front.groot.types.Symbol;
import dev.lorax.transpiler.front.groot.types.Typing;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class that is being built: its members so far, and what each symbol has become in it. */
final class ClassContext {
    /** What a symbol has become. */
    sealed interface Meaning {}

    record Variable(Local local) implements Meaning {}

    /** Another name for a polymorphic word, which is translated anew at each use. */
    record Alias(Term.Word word) implements Meaning {}

    /**
     * A static method.
     *
     * @param outerTypes with {@code captured}, what a local function is given before its own arguments
     * @param field where the value of a {@code val} is kept, if it has to be evaluated
     */
    record Method(
            FunctionSymbol function,
            List<TypeVariable> outerTypes,
            List<Local> captured,
            @Nullable Global field) implements Meaning {}

    final ClassName name;
    final Typing typing;
    final Names names;
    final List<Member> members = new ArrayList<>();

    /** Whether a field can be read before its {@code val} has been evaluated, unless it is through its method. */
    final boolean hasLazyVals;

    private final Map<Symbol, Meaning> meanings = new HashMap<>();

    ClassContext(ClassName name, Typing typing, Names names, boolean hasLazyVals) {
        this.name = name;
        this.typing = typing;
        this.names = names;
        this.hasLazyVals = hasLazyVals;
    }

    void bind(Symbol symbol, Meaning meaning) {
        meanings.put(symbol, meaning);
    }

    Meaning meaning(Symbol symbol) {
        return Objects.requireNonNull(meanings.get(symbol));
    }

    /** Whether a word is {@code leaf} or a function by name, under any alias. */
    Argument.Kind kindOf(Term.Word word) {
        Symbol symbol = typing.use(word).symbol();
        if (symbol.isMethod()) {
            return Argument.Kind.LAMBDA;
        } else if (symbol.op() == Op.LEAF) {
            return Argument.Kind.LEAF;
        }
        return meaning(symbol) instanceof Alias alias ? kindOf(alias.word) : Argument.Kind.TYPED;
    }

    void addMethod(FunctionSymbol function, List<Local> parameters, List<Stmt> body, Name place, Span span) {
        members.add(new Member.Function(
                function,
                parameters,
                new Stmt.Block(body, span),
                Member.Role.ORDINARY,
                !names.isPublic(place),
                place.span(),
                span));
    }
}
