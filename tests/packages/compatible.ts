// Compiles only while programs written against released.d.ts do. packages.test.js checks it beside each package.
import type * as Now from "tiertree";
import type * as Released from "./released.js";

/** An answer may gain fields, and its unions may gain strings. */
type Loose<T> = T extends string ? string : T extends object ? { [Key in keyof T]: Loose<T[Key]> } : T;

/** Every property at every depth, so that the loss of an optional one shows. */
type Whole<T> = T extends string ? string : T extends object ? { [Key in keyof T]-?: Whole<T[Key]> } : T;

type Assignable<From extends To, To> = [From, To];

export type Arguments = [
  Assignable<Released.InputFile, Now.InputFile>,
  Assignable<Released.InputFile[], Now.Input>,
  Assignable<Released.Method, Now.Method>,
  Assignable<Released.Check, Now.Check>,
  Assignable<Released.Format, Now.Format>,
  Assignable<Released.Options, Now.Options>,
  Assignable<Released.TableOptions, Now.TableOptions>,
  Assignable<Released.SynthOptions, Now.SynthOptions>,
  Assignable<Released.Model, Now.Model>,
  Assignable<Parameters<typeof Released.load>, Parameters<typeof Now.load>>,
];

export type Names = [
  Assignable<keyof Released.Options, keyof Now.Options>,
  Assignable<keyof Released.TableOptions, keyof Now.TableOptions>,
  Assignable<keyof Released.SynthOptions, keyof Now.SynthOptions>,
  Assignable<keyof Released.Session, keyof Now.Session>,
  Assignable<keyof Released.Tiertree, keyof Now.Tiertree>,
];

type OldAnswers = [
  Released.Note,
  Released.Report,
  Released.FitReport,
  Released.Model,
  Released.Table,
  Released.Inspection,
  Released.Validation,
  Released.TiertreeError,
];
type NewAnswers = [
  Now.Note,
  Now.Report,
  Now.FitReport,
  Now.Model,
  Now.Table,
  Now.Inspection,
  Now.Validation,
  Now.TiertreeError,
];

export type Answers = [
  Assignable<NewAnswers, Loose<OldAnswers>>,
  Assignable<Whole<NewAnswers>, Whole<OldAnswers>>,
  Assignable<Now.Model["format"], Released.Model["format"]>,
];

// @ts-expect-error: roles are a union, so a misspelt one is caught
export const misspelt: Now.Options = { tables: { "": { role: "edgse" } } };
