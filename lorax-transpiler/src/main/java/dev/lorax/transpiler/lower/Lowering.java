package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.lower.analysis.Changes;
import dev.lorax.transpiler.lower.analysis.ListReads;
import dev.lorax.transpiler.lower.analysis.Usage;
import dev.lorax.transpiler.lower.size.DeepBlocks;
import dev.lorax.transpiler.lower.size.DeepExpressions;
import dev.lorax.transpiler.lower.size.LargeFunctions;
import dev.lorax.transpiler.lower.size.LargeLiterals;
import dev.lorax.transpiler.lower.size.Limits;
import dev.lorax.transpiler.lower.speed.Aliases;
import dev.lorax.transpiler.lower.speed.BranchlessSteps;
import dev.lorax.transpiler.lower.speed.CharacterReads;
import dev.lorax.transpiler.lower.speed.Concatenations;
import dev.lorax.transpiler.lower.speed.EvidentDegrees;
import dev.lorax.transpiler.lower.speed.ForEachLoops;
import dev.lorax.transpiler.lower.speed.KeyCopies;
import dev.lorax.transpiler.lower.speed.KnownNodes;
import dev.lorax.transpiler.lower.speed.MapFoldFusion;
import dev.lorax.transpiler.lower.speed.NodeFields;
import dev.lorax.transpiler.lower.speed.StringTables;
import dev.lorax.transpiler.lower.speed.UnboxedCallbacks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Rewrites a unit until each of its nodes has a plain counterpart in Java. */
public final class Lowering {
    private final Limits limits;
    private final Changes changes;
    private final ListReads listReads;
    private final EvidentDegrees degrees;
    private final BranchlessSteps branchlessSteps;
    private final NodeFields nodeFields;
    private final StringTables tables;

    private Lowering(Unit unit, Limits limits) {
        this.limits = limits;
        this.changes = new Changes(unit);
        this.listReads = new ListReads(unit);
        this.degrees = new EvidentDegrees(unit);
        this.branchlessSteps = new BranchlessSteps(unit);
        this.nodeFields = new NodeFields(unit);
        this.tables = new StringTables(unit);
    }

    /** The unit must not be used if an error has been reported. */
    public static Unit lower(Unit checked, Consumer<Diagnostic> diagnostics) {
        Limits limits = new Limits(checked.source(), diagnostics);
        if (!limits.allowsTypes(checked)) {
            return checked;
        }
        Unit unit = Initializers.gather(checked);
        Lowering lowering = new Lowering(unit, limits);
        List<Member> members = new ArrayList<>();
        unit.members().forEach(member -> members.add(lowering.lower(member)));
        members.addAll(lowering.tables.makers());
        Unit lowered = unit.withMembers(members);
        limits.check(lowered);
        return AbruptFinally.suppressWarning(lowered);
    }

    private Member lower(Member member) {
        if (member instanceof Member.Function function) {
            return lower(function);
        } else if (member instanceof Member.Variable variable) {
            return variable.withStart(tables.expression(variable.start()));
        }
        return member instanceof Member.RecordClass declared ? nodeFields.mark(declared) : member;
    }

    /** The passes, in their order. */
    private Member.Function lower(Member.Function function) {
        Stmt.Block body = degrees.dropChecks(function);
        body = Yields.replace(body);
        body = new LargeLiterals(limits).block(body);
        body = new Concatenations(changes).block(body);
        body = new CharacterReads(changes).block(body);
        body = new KeyCopies(changes).block(body);
        body = new MapFoldFusion(changes).block(body);
        Usage usage = Usage.in(body);
        body = new UnboxedCallbacks(changes, listReads, usage).block(body);
        body = new ForEachLoops(changes, usage).block(body);
        body = new GenericTrees().block(body);
        body = new Aliases(usage).block(body);
        body = nodeFields.block(body);
        body = new DeepExpressions().block(body);
        body = PatternVariables.place(body, changes, usage);
        body = new StatementExpressions(usage).block(body);
        body = new UnreachableCode().block(body);
        body = new DeepBlocks().block(body);
        body = new LargeFunctions().body(body);
        body = new CheckedExceptions().body(body);
        Member.Function boxed = Captures.box(function.withBody(body));
        body = new KnownNodes().block(boxed.body());
        body = branchlessSteps.block(body);
        return boxed.withBody(tables.block(body));
    }
}
