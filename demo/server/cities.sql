CREATE EXTENSION IF NOT EXISTS pg_trgm;
CREATE EXTENSION IF NOT EXISTS unaccent;

-- ICU knows the case of every script, whatever the database's locale.
CREATE FUNCTION fold(text) RETURNS text IMMUTABLE
RETURN upper(unaccent('unaccent', $1) COLLATE "und-x-icu");

-- Under the locale C, pg_trgm skips all but ASCII. So each other character
-- becomes five digits, scattered to keep an alphabet's letters unlike.
CREATE FUNCTION as_ascii(name text) RETURNS text LANGUAGE plpgsql IMMUTABLE STRICT
AS $$ DECLARE letter text; BEGIN
  WHILE octet_length(name) > length(name) LOOP
    letter := substring(name FROM '[^[:ascii:]]');
    name := replace(name, letter, to_char(ascii(letter) * 61803.0 % 100000, 'FM00000'));
  END LOOP;
  RETURN name;
END $$;

CREATE TABLE cities (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  name text NOT NULL,
  country text NOT NULL,
  population integer NOT NULL,
  folded text GENERATED ALWAYS AS (fold(name)) STORED,
  plain text GENERATED ALWAYS AS (as_ascii(fold(name))) STORED
);
CREATE INDEX cities_names ON cities (folded);
CREATE INDEX cities_trigrams ON cities USING gin (plain gin_trgm_ops);

-- The rows that follow a score and an id, or the first rows if those are null.
CREATE FUNCTION search_cities(
  query text, in_country text, after_score integer, after_id integer, size integer
) RETURNS TABLE (id integer, name text, country text, score integer)
LANGUAGE plpgsql STABLE
SET pg_trgm.word_similarity_threshold = 0.4
-- Planned for each call's values, so an unused condition cannot hide an index.
SET plan_cache_mode = force_custom_plan
AS $$ DECLARE
  folded_query text := fold(query);
  plain_query text := as_ascii(folded_query);
  -- A swap leaves a short name too few trigrams, so each one is looked up whole.
  swaps text[] := ARRAY(
    SELECT fold(overlay(query PLACING reverse(substr(query, place, 2)) FROM place))
    FROM generate_series(1, length(query) - 1) AS place
  );
BEGIN RETURN QUERY
  SELECT * FROM (
    -- The score is a whole number, which a cursor holds exactly.
    SELECT c.id, c.name, c.country, (
      100 * log(c.population + 1) + CASE
        WHEN c.folded = folded_query THEN 10000
        WHEN starts_with(c.folded, folded_query) THEN 1300
        WHEN c.folded = ANY (swaps) THEN 1200
        ELSE 1000 * word_similarity(plain_query, c.plain)
      END
    )::integer AS score
    FROM cities c
    WHERE (in_country IS NULL OR c.country = in_country) AND (
      query = '' OR c.folded = ANY (swaps) OR (
        plain_query <% c.plain
        -- With no trigram to look up, the whole index would be read.
        AND show_trgm(plain_query) <> '{}'
        -- Digits can agree by chance, so a real character must be shared too.
        AND translate(c.folded, folded_query, '') <> c.folded
      )
    )
  ) hit
  WHERE after_id IS NULL OR (-hit.score, hit.id) > (-after_score, after_id)
  ORDER BY hit.score DESC, hit.id
  LIMIT size;
END $$;
