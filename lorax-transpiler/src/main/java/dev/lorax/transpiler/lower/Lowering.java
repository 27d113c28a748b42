package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Unit;
import java.util.function.Consumer;

/** Rewrites a unit until each of its nodes has a plain counterpart in Java. */
public final class Lowering {
    private Lowering() {}

    /** The unit must not be used if an error has been reported. */
    public static Unit lower(Unit checked, Consumer<Diagnostic> diagnostics) {
        Limits limits = new Limits(checked.source(), diagnostics);
        if (!limits.allowsTypes(checked)) {
            return checked;
        }
        Unit unit = Initializers.gather(checked);
        Changes changes = new Changes(unit);
        Unit lowered = unit.withMembers(unit.members().stream()
                .map(member -> member instanceof Member.Function function ? lower(function, changes, limits) : member)
                .toList());
        limits.check(lowered);
        return AbruptFinally.excuse(lowered);
    }

    private static Member.Function lower(Member.Function function, Changes changes, Limits limits) {
        Stmt.Block body = function.body();
        body = Yields.replace(body);
        body = new LargeLiterals(limits).block(body);
        body = new Concatenations(changes).block(body);
        body = new CharacterReads(changes).block(body);
        body = new KeyCopies(changes).block(body);
        Usage usage = Usage.in(body);
        body = new UnboxedCallbacks(changes, usage).block(body);
        body = new Loops(changes, usage).block(body);
        body = new GenericTrees().block(body);
        body = new Aliases(usage).block(body);
        body = new DeepExpressions().block(body);
        body = PatternVariables.place(body, changes, usage);
        body = new StatementExpressions(usage).block(body);
        body = new UnreachableCode().block(body);
        body = new DeepBlocks().block(body);
        body = new LargeFunctions().body(body);
        body = new CheckedExceptions().body(body);
        Member.Function boxed = Captures.box(function.with(function.parameters(), body));
        return boxed.with(boxed.parameters(), new KnownNodes().block(boxed.body()));
    }
}
