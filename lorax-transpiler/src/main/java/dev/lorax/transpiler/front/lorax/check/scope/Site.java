package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.java.JavaAccess;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import org.jspecify.annotations.Nullable;

/** The place where one declaration is checked: its file, and the names and types that are in force there. */
public final class Site {
    public final Workspace workspace;
    public final FileScope file;
    public final Reporter report;
    public final Typing typing;
    public final JavaAccess javaAccess;
    public final Scopes scopes = new Scopes();
    public final Finals finals = new Finals();
    public final SymbolRecorder symbols;
    public final Owners owners;
    public final TypeResolver types;
    final Evaluator evaluator;

    public Site(FileScope file, Evaluator evaluator) {
        this.workspace = file.workspace();
        this.file = file;
        this.evaluator = evaluator;
        this.report = file.reports.on(file.source());
        this.typing = new Typing(file, report);
        this.symbols = new SymbolRecorder(this);
        this.javaAccess = new JavaAccess(typing, symbols::java);
        this.owners = new Owners(this);
        this.types = new TypeResolver(this);
    }

    public boolean isVariable(String name) {
        return scopes.find(name) != null || file.global(name) != null;
    }

    public Scopes.Binding bind(Name name, @Nullable Local local) {
        typing.dialect.checkName(name);
        Scopes.Binding binding = new Scopes.Binding(name, local);
        symbols.local(name, binding);
        return enter(binding);
    }

    /** Binds a variable that has its value from the start. */
    public Scopes.Binding bind(Name name, Local local, boolean isFinal) {
        if (isFinal) {
            finals.add(local, false);
        }
        return bind(name, local);
    }

    /** The same, where the type that was written is null if it had to be inferred. */
    public Scopes.Binding bind(Name name, Local local, boolean isFinal, @Nullable Type written) {
        Scopes.Binding binding = bind(name, local, isFinal);
        if (written == null) {
            symbols.inferred(binding);
        }
        return binding;
    }

    public Scopes.Binding enter(Scopes.Binding binding) {
        Scopes.Binding earlier = scopes.declare(binding);
        if (earlier != null && (earlier.local != null || earlier.awaitsType)) {
            report.duplicate(binding.name, earlier.name.span());
        }
        return binding;
    }
}
