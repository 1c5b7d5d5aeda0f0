import { createHash } from "node:crypto";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";

/** A folder of wheels that each hold one module, and a lock file that names them. */
export function wheels(packages) {
  const [folder, lock] = [mkdtempSync(join(tmpdir(), "wheels-")), { packages: {} }];
  for (const [name, { code = "", depends = [] }] of Object.entries(packages)) {
    const bytes = zipSync({
      [`${name}/__init__.py`]: strToU8(code),
      [`${name}-1.0.dist-info/METADATA`]: strToU8(`Metadata-Version: 2.1\nName: ${name}\nVersion: 1.0\n`),
      [`${name}-1.0.dist-info/WHEEL`]: strToU8("Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n"),
    });
    const file = `${name}-1.0-py3-none-any.whl`;
    writeFileSync(join(folder, file), bytes);
    const sha256 = createHash("sha256").update(bytes).digest("hex");
    lock.packages[name] = { file_name: file, sha256, imports: [name], depends };
  }
  return { folder, lock, site: mkdtempSync(join(tmpdir(), "site-")) };
}
