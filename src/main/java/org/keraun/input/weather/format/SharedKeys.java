package org.keraun.input.weather.format;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** A mapping that several files share. Each of its keys has to apply to one of them, not to all. */
public final class SharedKeys {
    private final long files;
    private final Map<String, Set<WeatherFile>> misses = new HashMap<>();

    public SharedKeys(long files) {
        this.files = files;
    }

    /** Notes that the key does not apply to this file, and tells whether it then applies to none. */
    boolean missesAll(String key, WeatherFile file) {
        Set<WeatherFile> missed = misses.computeIfAbsent(key, same -> new HashSet<>());
        missed.add(file);
        return missed.size() == files;
    }
}
