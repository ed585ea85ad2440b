/** YAML documents become keys and values that know their lines. */
@NullMarked
package org.prolifera.input.yaml;

import org.jspecify.annotations.NullMarked;
