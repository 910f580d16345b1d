import { type ExpressionFunction, messageOf, type Value } from '@dw2doc/core';
import { asValue } from '@dw2doc/expression/runtime';
import type { Call, Expression, Parameter } from '../syntax/tree.js';
import { plainValueOf } from '../values/assign.js';
import { type Datum, isKind, valueTypeOf } from '../values/datum.js';
import { cannotRun, EXCEPTIONS, Stop } from '../values/stop.js';
import { builtinFor } from './builtins.js';
import { type Compiled, failing, type Frame, type Routine, type Scope } from './scope.js';
import { compileVariable, isVariable, pathOf } from './variables.js';

export function compileCall(call: Call, scope: Scope): Compiled {
  if (call.of) return compileMethod(call, call.of, scope);
  const { name, args } = call;
  const { program } = scope;
  const supplied = program.suppliedFunction(name);
  const builtin = builtinFor(name, args.length, program);
  const routines = program.routinesNamed(name);
  if (supplied && !builtin) return suppliedCall(supplied, call, scope);
  if (program.given.has(`${name}()`)) return fixedResult(`${name}()`, routines[0]);
  if (routines.length > 0) return routineCall(routines, call, scope);
  if (name === 'setnull' && args[0]) return setNull(args[0], scope);
  if (builtin) {
    const evaluators = args.map((node) => argumentOf(node, name, scope));
    return {
      type: builtin.type,
      evaluate: (frame) =>
        builtin.run(
          evaluators.map((evaluate) => evaluate(frame)),
          frame.execution,
        ),
    };
  }
  const fault = program.faultOf(name);
  if (fault !== undefined) return failing(() => cannotRun(`calls ${name}(), ${fault}`));
  return failing(() =>
    cannotRun(
      `calls ${name}(), whose source was not found and which is not a built-in function that a report can use`,
      `Give the library that holds it, or its result with --global "${name}()=VALUE".`,
    ),
  );
}

/** IsValid() is the one function that can be given an object that does not exist. */
function argumentOf(node: Expression, name: string, scope: Scope): Compiled['evaluate'] {
  if (name !== 'isvalid') return scope.compile(node).evaluate;
  const variable = compileVariable(node, scope);
  return (frame) => variable.open(frame, false);
}

function setNull(node: Expression, scope: Scope): Compiled {
  const variable = compileVariable(node, scope);
  return {
    type: 'long',
    evaluate(frame) {
      variable.write(frame, null);
      return 1;
    },
  };
}

function fixedResult(key: string, routine?: Routine): Compiled {
  const returns = routine?.declaration.returns;
  return {
    type: returns?.name ?? 'any',
    evaluate: ({ execution }) => execution.environment.given.read(key, returns, execution) ?? null,
  };
}

/** A method's result can be given by the object's path, by its class, or by the bare name. */
function compileMethod({ name, args }: Call, of: Expression, scope: Scope): Compiled {
  const { given } = scope.program;
  const owner = compileVariable(of, scope);
  const path = pathOf(of);
  const keys = [path, owner.type?.name].flatMap((prefix) =>
    prefix ? [`${prefix}.${name}()`] : [],
  );
  const key = [...keys, `${name}()`].find((candidate) => given.has(candidate));
  if (key !== undefined) return fixedResult(key);

  const written = keys[0] ?? `${name}()`;
  const argument = args[0] && scope.compile(args[0]).evaluate;
  function evaluate(frame: Frame): Datum {
    const isOfException = name === 'getmessage' || name === 'setmessage';
    const object = isOfException ? owner.open(frame, false) : null;
    const text =
      isKind(object, 'structure') && EXCEPTIONS.has(object.name) && object.members.get('text');
    if (text && argument) text.value = argument(frame);
    if (text) return text.value;
    throw cannotRun(
      `calls ${written}, a method of an object that exists only in the running application`,
      `Give its result with --global "${written}=VALUE".`,
    );
  }
  return { type: 'any', evaluate };
}

function routineCall(overloads: readonly Routine[], { name, args }: Call, scope: Scope): Compiled {
  const compiled = args.map((node) => scope.compile(node));
  const routine = chooseOverload(
    overloads,
    compiled.map(({ type }) => type),
  );
  if (!routine)
    return failing(() => cannotRun(`calls ${name}() with the wrong number of arguments`));
  const { parameters, returns } = routine.declaration;
  const references = args.flatMap((node, at) =>
    parameters[at]?.byReference && isVariable(node)
      ? [{ at, variable: compileVariable(node, scope) }]
      : [],
  );
  // An element that is passed by reference may be the next one of an array that grows.
  const evaluators = args.map((node, at) => {
    const variable = node.kind === 'index' && references.find((one) => one.at === at)?.variable;
    return variable
      ? (frame: Frame) => variable.open(frame, true)
      : (compiled[at] as Compiled).evaluate;
  });
  return {
    type: returns?.name ?? 'any',
    evaluate(frame) {
      const given = evaluators.map((evaluate) => evaluate(frame));
      const values = [...given];
      const result = routine.invoke(values, frame.execution);
      for (const { at, variable } of references) {
        if (values[at] !== given[at]) variable.write(frame, values[at] ?? null);
      }
      return result;
    },
  };
}

/** Of the overloads that take so many arguments, the one whose types match best. */
export function chooseOverload(overloads: readonly Routine[], types: readonly string[]) {
  const kindOf = (name: string) => valueTypeOf({ name })?.replace('decimal', 'number');
  const fit = ({ type }: Parameter, at: number) =>
    Number(type.name === types[at]) + 2 * Number(kindOf(type.name) === kindOf(types[at] ?? ''));
  const scoreOf = ({ declaration }: Routine) =>
    declaration.parameters.reduce((score, parameter, at) => score + fit(parameter, at), 0);
  return overloads
    .filter(({ declaration }) => declaration.parameters.length === types.length)
    .sort((a, b) => scoreOf(b) - scoreOf(a))[0];
}

function suppliedCall(supplied: ExpressionFunction, { name, args }: Call, scope: Scope): Compiled {
  const evaluators = args.map((node) => scope.compile(node).evaluate);
  const failed = (reason: string) =>
    new Stop('function-failed', `calls ${name}(), which ${reason}`);
  function call(values: Value[]): Value {
    let result: Value | undefined;
    try {
      result = asValue(supplied.call(...values));
    } catch (error) {
      throw failed(`fails (${messageOf(error)})`);
    }
    if (result === undefined) throw failed('returns no usable value');
    return result;
  }
  return {
    type: 'any',
    evaluate(frame) {
      const values = evaluators.map((evaluate) => plainValueOf(evaluate(frame)) ?? null);
      if (supplied.prefetch) {
        frame.execution.answer(name + JSON.stringify(values), async () =>
          supplied.prefetch?.(...values),
        );
      }
      return call(values);
    },
  };
}
