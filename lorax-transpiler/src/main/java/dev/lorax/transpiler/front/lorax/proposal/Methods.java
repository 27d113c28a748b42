package dev.lorax.transpiler.front.lorax.proposal;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.lorax.check.scope.FileScope;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The specialisations that are really called, each of which becomes a method. */
final class Methods {
    private static final int MOST_CALLS_NAMED = 3;

    /** What Java tells a method from its overloads by. */
    private record Erasure(FileScope file, String name, List<Type> parameters) {}

    private record Problem(SourceFile file, Span span, String message) {}

    private final Map<Specialisation, FunctionSymbol> symbols = new HashMap<>();
    private final Map<Erasure, Integer> overloadCounts = new HashMap<>();
    private final Deque<Specialisation> pending = new ArrayDeque<>();
    private final IdentityHashMap<Declaration.Template, List<Member.Function>> checked = new IdentityHashMap<>();

    /** Who first found each problem, which the other specialisations of a function then do not repeat. */
    private final Map<Problem, Specialisation> finders = new HashMap<>();

    /** The methods of one function are overloads. Those that Java could not tell apart get a number. */
    FunctionSymbol symbol(Specialisation function) {
        return symbols.computeIfAbsent(function, key -> {
            List<Type> parameters = function.isEntry()
                    ? Collections.nCopies(function.arguments.size(), new Type.ListOf(Type.Simple.STRING))
                    : function.arguments;
            String name = function.file.javaName(function.syntax.name());
            Erasure erased = new Erasure(
                    function.file,
                    name,
                    parameters.stream()
                            .map(type -> JavaView.value(type).withParts(List.of()))
                            .toList());
            // The plain name `main` is kept for the start of the program.
            int number = function.isEntry()
                    ? 1
                    : overloadCounts.merge(erased, 1, Integer::sum) + (name.equals("main") ? 1 : 0);
            pending.add(function);
            return new FunctionSymbol(
                    function.file.className(),
                    number == 1 ? name : name + "$" + number,
                    new Signature(List.of(), parameters, function.result),
                    true);
        });
    }

    @Nullable
    Specialisation nextPending() {
        return pending.poll();
    }

    void add(Specialisation function, Round round) {
        round.site.report.revise(problem -> {
            Problem key = new Problem(problem.file(), problem.span(), problem.message());
            return finders.computeIfAbsent(key, first -> function) != function ? null : withCalls(problem, function);
        });
        checked.computeIfAbsent(function.syntax, key -> new ArrayList<>()).add(round.finish(symbol(function)));
    }

    private static Diagnostic withCalls(Diagnostic problem, Specialisation function) {
        Diagnostic explained = problem;
        Set<Span> named = new HashSet<>(Set.of(problem.span()));
        for (Specialisation callee : problem.isError() ? function.chain().toList() : List.<Specialisation>of()) {
            Specialisation.Origin origin = callee.origin;
            if (origin != null && named.size() <= MOST_CALLS_NAMED && named.add(origin.call())) {
                explained =
                        explained.withRelated(origin.file(), origin.call(), "in " + quote(callee) + ", called here");
            }
        }
        return explained;
    }

    List<Member.Function> of(Declaration.Template function) {
        return checked.getOrDefault(function, List.of());
    }
}
