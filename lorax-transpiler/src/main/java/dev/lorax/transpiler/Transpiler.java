package dev.lorax.transpiler;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.FrontEnd;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.front.Reports;
import dev.lorax.transpiler.front.groot.Groot;
import dev.lorax.transpiler.front.leftwrite.Leftwrite;
import dev.lorax.transpiler.front.lorax.check.Checker;
import dev.lorax.transpiler.front.lorax.check.scope.Indexer;
import dev.lorax.transpiler.front.treepp.TreePlusPlus;
import dev.lorax.transpiler.index.Index;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.java.ClassEmitter;
import dev.lorax.transpiler.lower.Lowering;
import dev.lorax.transpiler.source.SourceFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns Lorax into Java. It reads only what it is given, writes nothing, and may be called from many threads. */
public final class Transpiler {
    private static final Comparator<Diagnostic> BY_PLACE = Comparator.<Diagnostic, String>comparing(
                    diagnostic -> diagnostic.file().path())
            .thenComparingInt(diagnostic -> diagnostic.span().start());

    private static final Map<Language, FrontEnd> FRONT_ENDS = Map.of(
            Language.TREEPP, new TreePlusPlus(), Language.GROOT, new Groot(), Language.LEFTWRITE, new Leftwrite());

    private Transpiler() {}

    public static Result transpile(Request request) {
        return DeepStack.call(() -> run(request, null, true));
    }

    /** The diagnostics of {@link #transpile}, without the Java. */
    public static Result check(Request request) {
        return DeepStack.call(() -> run(request, null, false));
    }

    /** The diagnostics of {@link #transpile}, and what each name means. With a cursor, also what could stand there. */
    public static Analysis analyze(Request request, Index.@Nullable Cursor cursor) {
        Indexer indexer = new Indexer(cursor);
        return new Analysis(DeepStack.call(() -> run(request, indexer, false)).diagnostics(), indexer.index());
    }

    private static Result run(Request request, @Nullable Indexer indexer, boolean wantsJava) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        Checker checker = new Checker(FRONT_ENDS);
        List<Unit> checked =
                checker.check(request.sources(), request.dialect(), request.surroundings(), diagnostics::add, indexer);
        List<Unit> lowered = hasErrors(diagnostics)
                ? List.of()
                : checked.stream()
                        .map(unit -> Lowering.lower(unit, diagnostics::add))
                        .toList();
        List<JavaFile> files = hasErrors(diagnostics) || !wantsJava
                ? List.of()
                : lowered.stream().map(Transpiler::emit).toList();
        return new Result(
                Reports.distinct(diagnostics).stream().sorted(BY_PLACE).toList(), files, checker.included());
    }

    private static boolean hasErrors(List<Diagnostic> diagnostics) {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    private static JavaFile emit(Unit unit) {
        SourceFile source = unit.source().partAt(0).file();
        String entry = unit.main()
                .map(main -> main.symbol().javaName())
                .orElse(Language.of(source).runsWithoutMain() ? "" : null);
        return new JavaFile(source, unit.name().toString(), ClassEmitter.emit(unit, entry), entry != null);
    }
}
