/** What Maven knows of a project and of the modules that it depends on. */
@NullMarked
package dev.lorax.maven.project;

import org.jspecify.annotations.NullMarked;
