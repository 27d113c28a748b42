package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.front.FrontEnd;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.front.MemberNames;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.Reports;
import dev.lorax.transpiler.front.UniqueNames;
import dev.lorax.transpiler.front.lorax.check.type.FileContext;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.front.lorax.syntax.FileSyntax;
import dev.lorax.transpiler.ir.Declarations;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.jvm.JavaMembers;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names that one file declares and imports. */
public final class FileScope implements FileContext {
    /** Where its text comes from. All but a source are libraries, which hold only declarations. */
    enum Kind {
        SOURCE,
        /** A file in another language or an upstream module, whose class is yet to be compiled. */
        UNCOMPILED,
        /** A file in another language, whose errors leave its declarations unknown. */
        UNTRANSLATABLE,
        COMPILED
    }

    final Kind kind;
    private final Workspace workspace;
    private final FileSyntax syntax;
    private final ClassName className;
    private final Map<String, List<DeclaredFunction>> functionsByName = new HashMap<>();
    private final Map<String, DeclaredRecord> recordsByName = new HashMap<>();
    private final Map<String, DeclaredEnum> enumsByName = new HashMap<>();
    private final Map<String, List<DeclaredRecord>> casesByName = new HashMap<>();
    private final Map<String, DeclaredGlobal> globalsByName = new HashMap<>();
    private final Map<String, Declaration.Template> templates = new LinkedHashMap<>();
    private final List<DeclaredFunction> functions = new ArrayList<>();
    private final List<DeclaredRecord> records = new ArrayList<>();
    private final List<DeclaredEnum> enums = new ArrayList<>();
    private final List<DeclaredGlobal> globals = new ArrayList<>();
    private final Set<String> brokenNames = new HashSet<>();
    private final MemberNames javaNames;
    private final Reporter report;
    private final UniqueNames callables;
    private final UniqueNames variables;
    private @Nullable Imports imports;

    private final Set<String> javaWarnings = new TreeSet<>();

    /** Where its diagnostics go. Nobody reads those of a copy on trial. */
    final Reports reports;

    public final DoubleGlobals doubles;

    FileScope(Workspace workspace, FileSyntax syntax, ClassName className, Kind kind) {
        this(workspace, syntax, className, kind, null);
    }

    private FileScope(
            Workspace workspace, FileSyntax syntax, ClassName className, Kind kind, @Nullable FileScope original) {
        this.kind = kind;
        this.reports = original == null ? workspace.reports : new Reports();
        this.doubles = new DoubleGlobals(this, original == null ? null : original.doubles);
        this.workspace = workspace;
        this.syntax = syntax;
        this.className = className;
        this.javaNames = new MemberNames(className);
        this.report = reports.on(syntax.source());
        this.callables = new UniqueNames(report);
        this.variables = new UniqueNames(report);
        for (Declaration declaration : syntax.declarations()) {
            if (declaration instanceof Declaration.Function function) {
                add(new DeclaredFunction(this, function));
            } else if (declaration instanceof Declaration.Template template) {
                add(template);
            } else if (declaration instanceof Declaration.RecordType recordType) {
                add(new DeclaredRecord(this, recordType, null));
            } else if (declaration instanceof Declaration.EnumType enumType) {
                add(new DeclaredEnum(this, enumType));
            } else if (declaration instanceof Declaration.Variables group) {
                group.declarators().forEach(declarator -> add(new DeclaredGlobal(this, group, declarator)));
            } else if (declaration instanceof Declaration.Invalid invalid) {
                invalid.declared().forEach(name -> brokenNames.add(name.text()));
            }
        }
    }

    private void add(DeclaredFunction function) {
        Name name = function.syntax.name();
        functions.add(function);
        boolean isQuoted = quotedJavaName(name) != null;
        if (!isQuoted) {
            javaNames.addFunction(name, function.syntax.parameters().size(), function.syntax.isPrivate());
        }
        if (isQuoted || callables.add(name)) {
            functionsByName
                    .computeIfAbsent(name.text(), key -> new ArrayList<>())
                    .add(function);
        }
    }

    private void add(Declaration.Template template) {
        javaNames.addFunction(template.name(), template.parameters().size(), template.isPrivate());
        if (callables.add(template.name())) {
            templates.put(template.name().text(), template);
        }
    }

    private void add(DeclaredRecord declared) {
        Name name = declared.syntax.name();
        records.add(declared);
        javaNames.addRecord(name, declared.fieldNames());
        if (callables.add(name)) {
            recordsByName.put(name.text(), declared);
        }
    }

    private void add(DeclaredGlobal global) {
        Name name = global.syntax.name();
        globals.add(global);
        if (quotedJavaName(name) == null) {
            javaNames.addVariable(name, global.isPrivate());
        }
        if (variables.add(name)) {
            globalsByName.put(name.text(), global);
        }
    }

    private void add(DeclaredEnum declared) {
        boolean isFirst = callables.add(declared.syntax.name());
        enums.add(declared);
        Map<Name, List<Name>> fields = new LinkedHashMap<>();
        UniqueNames cases = new UniqueNames(report);
        for (DeclaredRecord each : declared.cases) {
            Name name = each.syntax.name();
            fields.put(name, each.fieldNames());
            if (cases.add(name) && isFirst) {
                casesByName
                        .computeIfAbsent(name.text(), key -> new ArrayList<>())
                        .add(each);
            }
        }
        javaNames.addEnum(declared.syntax.name(), fields);
        if (isFirst) {
            enumsByName.put(declared.syntax.name().text(), declared);
        }
    }

    static ClassName classNameOf(FileSyntax syntax) {
        return Language.classOf(
                syntax.source(),
                syntax.packageLine() == null ? "" : syntax.packageLine().text());
    }

    public Unit unit(List<Member> members, List<Comment> comments, Declarations declarations) {
        return workspace.unit(
                source(), className, new FrontEnd.Translation(members, comments, declarations), javaWarnings);
    }

    FileScope copyOnTrial() {
        return new FileScope(workspace, syntax, className, kind, this);
    }

    /** A new place to check one declaration of this file. */
    public Site newSite() {
        return workspace.driver.newSite(this);
    }

    boolean isLibrary() {
        return kind != Kind.SOURCE;
    }

    public FileSyntax syntax() {
        return syntax;
    }

    public SourceFile source() {
        return syntax.source();
    }

    @Override
    public ClassName className() {
        return className;
    }

    @Override
    public Dialect dialect() {
        return syntax.dialect();
    }

    @Override
    public JavaMembers javaMembers() {
        return workspace.javaMembers;
    }

    @Override
    public @Nullable Path javaSource(ClassName name) {
        return workspace.listings.source(name);
    }

    @Override
    public @Nullable Type declaredType(ClassName name) {
        return workspace.declaredType(name);
    }

    @Override
    public Map<Object, Expr> degrees() {
        return workspace.degrees;
    }

    @Override
    public Set<String> javaWarnings() {
        return javaWarnings;
    }

    public Workspace workspace() {
        return workspace;
    }

    /** The Java name of a function, a variable, a record or a record's field, given the name in its declaration. */
    public String javaName(Name declared) {
        String quoted = quotedJavaName(declared);
        return quoted != null ? quoted : javaNames.of(declared);
    }

    /** What follows a name that the declarations of a class have in quotes, or null. */
    @Nullable
    String quotedJavaName(Name name) {
        String text = source().text();
        int start = name.span().start();
        int close = start > 0 && text.charAt(start - 1) == Declarations.QUOTE
                ? text.indexOf(Declarations.QUOTE, start)
                : -1;
        return close > name.span().end() ? text.substring(name.span().end() + 1, close) : null;
    }

    public List<DeclaredFunction> functions() {
        return functions;
    }

    public List<DeclaredRecord> records() {
        return records;
    }

    public List<DeclaredEnum> enums() {
        return enums;
    }

    /** The records, and the cases of the enums. */
    List<DeclaredRecord> recordsAndCases() {
        return Stream.concat(records.stream(), enums.stream().flatMap(declared -> declared.cases.stream()))
                .toList();
    }

    public List<DeclaredGlobal> globals() {
        return globals;
    }

    /** The functions of a name. Only the declarations of a class can have several. */
    public List<DeclaredFunction> functions(String name) {
        return functionsByName.getOrDefault(name, List.of());
    }

    public boolean hasFunction(String name) {
        return functionsByName.containsKey(name) || templates.containsKey(name);
    }

    /** The types of the functions and variables that other files can use. */
    public Stream<Type> publicTypes() {
        return Stream.concat(
                functions.stream()
                        .filter(function -> !function.syntax.isPrivate())
                        .map(function -> function.head().symbol().signature().asFunction()),
                globals.stream()
                        .filter(global -> !global.isPrivate())
                        .map(global -> global.declaredType().type()));
    }

    public Collection<Declaration.Template> templates() {
        return templates.values();
    }

    public Declaration.@Nullable Template template(String name) {
        return templates.get(name);
    }

    public @Nullable DeclaredRecord recordNamed(String name) {
        return recordsByName.get(name);
    }

    /** The record or the enum of a name, or null. */
    @Nullable
    Owner typeNamed(String name) {
        DeclaredRecord record = recordsByName.get(name);
        DeclaredEnum choice = enumsByName.get(name);
        return record != null ? new Owner.OfRecord(record) : choice != null ? new Owner.OfEnum(choice) : null;
    }

    /** The cases of a name, one for each enum that has it. */
    List<DeclaredRecord> cases(String name) {
        return casesByName.getOrDefault(name, List.of());
    }

    public Set<String> caseNames() {
        return casesByName.keySet();
    }

    public @Nullable DeclaredGlobal global(String name) {
        return globalsByName.get(name);
    }

    /** Whether a declaration that did not parse may have declared this name. */
    public boolean isBroken(String name) {
        return brokenNames.contains(name);
    }

    List<String> typeNames() {
        return Stream.concat(recordsByName.keySet().stream(), enumsByName.keySet().stream())
                .toList();
    }

    public List<String> memberNames() {
        return Stream.of(functionsByName, templates, recordsByName, enumsByName, globalsByName)
                .flatMap(members -> members.keySet().stream())
                .toList();
    }

    public Imports imports() {
        if (imports == null) {
            // While the lines are resolved, they do not see each other.
            imports = new Imports(List.of(), newSite());
            imports = new Imports(syntax.imports(), newSite());
        }
        return imports;
    }
}
