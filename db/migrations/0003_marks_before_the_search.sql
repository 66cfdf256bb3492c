-- The search for one mistake could raise these marks. They stay as they are until an instructor regrades.
UPDATE variants SET adjustments = adjustments || jsonb_build_object('withoutSearchUpTo', attempts_used)
WHERE EXISTS (
  SELECT FROM submissions JOIN marks ON marks.submission_id = submissions.id
  WHERE submissions.variant_id = variants.id
    AND (SELECT count(*) FROM jsonb_each(marks.parts) AS part WHERE part.value ->> 'verdict' = 'incorrect') > 1
);
