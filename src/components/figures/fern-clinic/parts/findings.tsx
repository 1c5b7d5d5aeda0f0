import { Ghost, Points } from "@kit/canvas/points.tsx";
import { useBounds } from "@kit/canvas/thumbnail.tsx";
import { FERN_BOX } from "@kit/plane/fern-box.ts";
import { Plane } from "@kit/plane/plane.tsx";
import { Coefficients } from "@kit/readouts/coefficients.tsx";
import { Name } from "@kit/readouts/name.tsx";
import type { Diagnosis } from "@lib/clinic/diagnosis.ts";
import { boxAround, corners, padded } from "@lib/geometry/box.ts";
import { fern } from "@lib/ifs/fern.ts";
import { presets } from "@lib/ifs/presets.ts";
import type { JSX } from "preact";

/** The system that was found, over the known one in grey. */
export function Overlay({ system, known, partners }: Partial<Diagnosis>): JSX.Element {
  const reference = known && presets[known];
  const [own, other] = [useBounds(system ?? fern).box, useBounds(reference ?? system ?? fern).box];
  const box = boxAround(
    [own, other].flatMap((each) => (each ? corners(each) : [])).concat(own || other ? [] : corners(FERN_BOX)),
  );
  return (
    <Plane box={padded(box, 0.03)}>
      {(reference || !system) && <Ghost system={reference} />}
      {system && (
        <Points
          system={system}
          points={60_000}
          warmUp={100}
          order={partners?.map((place) => (place < 0 ? 5 : place))}
        />
      )}
    </Plane>
  );
}

export function Findings({ diagnosis, onLine }: { diagnosis: Diagnosis; onLine(line: number): void }): JSX.Element {
  const { system, known, partners, differences, notes } = diagnosis;
  const rows = (system?.transforms ?? [])
    .map((move, index) => ({ move, place: partners?.[index] ?? index }))
    .sort((one, other) => one.place - other.place)
    .map(({ move, place }) => ({
      name: place < 0 ? "?" : <Name index={place} short />,
      move,
      against: known && presets[known].transforms[place],
    }));
  return (
    <>
      {differences.length > 0 && (
        <ul aria-label="Differences">
          {differences.map(({ text, line }) => (
            <li key={text}>
              {line ? (
                <button type="button" class="finding" onClick={() => onLine(line)}>
                  {text}
                </button>
              ) : (
                <span class="finding">{text}</span>
              )}
            </li>
          ))}
        </ul>
      )}
      {system && <Coefficients rows={rows} />}
      {notes.map(({ text }) => (
        <p key={text} class="note">
          {text}
        </p>
      ))}
    </>
  );
}
