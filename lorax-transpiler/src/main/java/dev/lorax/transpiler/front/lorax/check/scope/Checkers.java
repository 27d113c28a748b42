package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.front.FrontEnd;
import dev.lorax.transpiler.front.Language;
import org.jspecify.annotations.Nullable;

/** What a workspace needs in order to read its files, and cannot know of. */
public interface Checkers {
    /** A new place to check one declaration of a file. */
    Site newSite(FileScope file);

    /** Null for Lorax itself. */
    @Nullable
    FrontEnd frontEnd(Language language);
}
