package dev.lorax.transpiler.front.lorax.check;

import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.front.lorax.syntax.FileSyntax;
import dev.lorax.transpiler.ir.ClassName;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names that one file declares and imports. */
final class FileScope {
    private final Workspace workspace;
    private final FileSyntax syntax;
    private final ClassName className;
    private final Map<String, DeclaredFunction> functionsByName = new HashMap<>();
    private final Map<String, DeclaredRecord> recordsByName = new HashMap<>();
    private final Map<String, DeclaredGlobal> globalsByName = new HashMap<>();
    private final List<DeclaredFunction> functions = new ArrayList<>();
    private final List<DeclaredRecord> records = new ArrayList<>();
    private final List<DeclaredGlobal> globals = new ArrayList<>();
    private final Set<String> brokenNames = new HashSet<>();
    private final MemberNames javaNames;
    private @Nullable Map<String, Owner> imports;

    /** The warnings of {@code javac} that this file's use of Java would draw. */
    final Set<String> javaWarnings = new TreeSet<>();

    FileScope(Workspace workspace, FileSyntax syntax, ClassName className) {
        this.workspace = workspace;
        this.syntax = syntax;
        this.className = className;
        this.javaNames = new MemberNames(className, syntax.declarations());
        Reporter reporter = workspace.newReporter(syntax.source());
        Map<String, Name> callables = new HashMap<>();
        Map<String, Name> variables = new HashMap<>();
        for (Declaration declaration : syntax.declarations()) {
            if (declaration instanceof Declaration.Function function) {
                functions.add(new DeclaredFunction(this, function));
                if (isFirst(function.name(), callables, reporter)) {
                    functionsByName.put(function.name().text(), functions.get(functions.size() - 1));
                }
            } else if (declaration instanceof Declaration.RecordType recordType) {
                records.add(new DeclaredRecord(this, recordType));
                if (isFirst(recordType.name(), callables, reporter)) {
                    recordsByName.put(recordType.name().text(), records.get(records.size() - 1));
                }
            } else if (declaration instanceof Declaration.Variables group) {
                for (Declarator declarator : group.declarators()) {
                    globals.add(new DeclaredGlobal(this, group, declarator));
                    if (isFirst(declarator.name(), variables, reporter)) {
                        globalsByName.put(declarator.name().text(), globals.get(globals.size() - 1));
                    }
                }
            } else if (declaration instanceof Declaration.Invalid invalid) {
                invalid.declared().forEach(name -> brokenNames.add(name.text()));
            }
        }
    }

    private static boolean isFirst(Name name, Map<String, Name> earlier, Reporter reporter) {
        Name first = earlier.putIfAbsent(name.text(), name);
        if (first != null) {
            reporter.duplicate(name, first.span());
        }
        return first == null;
    }

    static ClassName classNameOf(FileSyntax syntax) {
        return classNameOf(
                syntax.source(),
                syntax.packageLine() == null ? "" : syntax.packageLine().text());
    }

    static ClassName classNameOf(SourceFile source, String writtenPackage) {
        return new ClassName(
                JavaNames.packageName(Objects.requireNonNullElse(source.folderPackage(), writtenPackage)),
                JavaNames.className(source.fileName()));
    }

    /** A new place to check one declaration of this file. */
    Context newContext() {
        return new Context(workspace, this);
    }

    FileSyntax syntax() {
        return syntax;
    }

    SourceFile source() {
        return syntax.source();
    }

    ClassName className() {
        return className;
    }

    String packageName() {
        return className.packageName();
    }

    MemberNames javaNames() {
        return javaNames;
    }

    List<DeclaredFunction> functions() {
        return functions;
    }

    List<DeclaredRecord> records() {
        return records;
    }

    List<DeclaredGlobal> globals() {
        return globals;
    }

    @Nullable
    DeclaredFunction function(String name) {
        return functionsByName.get(name);
    }

    @Nullable
    DeclaredRecord recordNamed(String name) {
        return recordsByName.get(name);
    }

    @Nullable
    DeclaredGlobal global(String name) {
        return globalsByName.get(name);
    }

    /** Whether a declaration that did not parse may have declared this name. */
    boolean isBroken(String name) {
        return brokenNames.contains(name);
    }

    Set<String> recordNames() {
        return recordsByName.keySet();
    }

    List<String> memberNames() {
        return Stream.of(functionsByName, recordsByName, globalsByName)
                .flatMap(members -> members.keySet().stream())
                .toList();
    }

    /** What each import names, by its last part. */
    Map<String, Owner> imports() {
        if (imports == null) {
            imports = new HashMap<>();
            imports.putAll(newContext().owners.imports(syntax.imports()));
        }
        return imports;
    }
}
