package org.keraun.input.schema;

import java.util.List;
import java.util.Optional;

/** What a key holds that takes either a single value or a list of groups; the list is empty beside a value. */
public record ValueOrList<T>(Optional<T> value, List<Fields> entries) {}
