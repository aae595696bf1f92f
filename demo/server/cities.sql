CREATE EXTENSION IF NOT EXISTS pg_trgm;
CREATE EXTENSION IF NOT EXISTS unaccent;

CREATE FUNCTION fold(text) RETURNS text IMMUTABLE
RETURN lower(unaccent('unaccent', $1));

CREATE TABLE cities (
  id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  name text NOT NULL,
  country text NOT NULL,
  population integer NOT NULL,
  folded text GENERATED ALWAYS AS (fold(name)) STORED
);
CREATE INDEX cities_trigrams ON cities USING gin (folded gin_trgm_ops);

-- The rows that follow a score and an id, or the first rows if those are null.
CREATE FUNCTION search_cities(
  query text, in_country text, after_score integer, after_id integer, size integer
) RETURNS TABLE (id integer, name text, country text, score integer)
LANGUAGE plpgsql STABLE
-- Low enough for two swapped letters in a short name.
SET pg_trgm.word_similarity_threshold = 0.4
-- Planned for each call's values, so an unused condition cannot hide the index.
SET plan_cache_mode = force_custom_plan
AS $$ BEGIN RETURN QUERY
  SELECT * FROM (
    -- The score is a whole number, which a cursor holds exactly.
    SELECT c.id, c.name, c.country, (
      100 * log(c.population + 1) + CASE
        WHEN c.folded = fold(query) THEN 10000
        WHEN starts_with(c.folded, fold(query)) THEN 1300
        ELSE 1000 * word_similarity(fold(query), c.folded)
      END
    )::integer AS score
    FROM cities c
    WHERE (query = '' OR fold(query) <% c.folded)
      AND (in_country IS NULL OR c.country = in_country)
  ) hit
  WHERE after_id IS NULL OR (-hit.score, hit.id) > (-after_score, after_id)
  ORDER BY hit.score DESC, hit.id
  LIMIT size;
END $$;
