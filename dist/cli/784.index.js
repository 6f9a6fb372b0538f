"use strict";
exports.id = 784;
exports.ids = [784];
exports.modules = {

/***/ 3784:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ explain),
/* harmony export */   w: () => (/* binding */ selectBuilds)
/* harmony export */ });
/* harmony import */ var _spec_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3665);
/* harmony import */ var _toolchain_resolve_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(792);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6657);



const MOST_SKIPPED = 20;
/** Reasons go to standard error, so that a list on standard output stays a list. */
function explain(spec, warnings, dropped, skipped = []) {
    const all = (0,_spec_options_js__WEBPACK_IMPORTED_MODULE_0__/* .isOn */ .Mp)(spec.options, 'explain');
    for (const warning of warnings)
        (0,_output_js__WEBPACK_IMPORTED_MODULE_2__/* .complain */ .cc)('warning', warning);
    for (const { name, reason } of all ? dropped : [])
        (0,_output_js__WEBPACK_IMPORTED_MODULE_2__/* .complain */ .cc)('note', `dropped ${name}: ${reason}.`);
    for (const { name, reason } of all ? skipped : skipped.slice(0, MOST_SKIPPED))
        (0,_output_js__WEBPACK_IMPORTED_MODULE_2__/* .complain */ .cc)('note', `skipped ${name}: ${reason}.`);
    if (!all && skipped.length > MOST_SKIPPED)
        (0,_output_js__WEBPACK_IMPORTED_MODULE_2__/* .complain */ .cc)('note', `skipped ${skipped.length - MOST_SKIPPED} more; --explain lists them.`);
}
/** The builds of a spec that this machine can make. */
async function selectBuilds(spec, purpose) {
    const { kept, dropped, skipped, warnings } = await (0,_toolchain_resolve_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveBuilds */ .wM)(spec, (0,_toolchain_resolve_js__WEBPACK_IMPORTED_MODULE_1__/* .combineHere */ .ag)(spec), purpose);
    explain(spec, warnings, dropped, skipped);
    return kept;
}


/***/ }),

/***/ 2613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  YC: () => (/* binding */ bareItem),
  AL: () => (/* binding */ buildName),
  kg: () => (/* binding */ combine),
  be: () => (/* binding */ isWindowsCompiler),
  nX: () => (/* binding */ itemFlags)
});

// UNUSED EXPORTS: lastValue

// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(7800);
// EXTERNAL MODULE: ./src/spec/limits.ts
var limits = __webpack_require__(9043);
// EXTERNAL MODULE: ./src/spec/names.ts
var spec_names = __webpack_require__(9891);
// EXTERNAL MODULE: ./src/spec/options.ts
var options = __webpack_require__(3665);
// EXTERNAL MODULE: ./src/spec/visual-studio.ts
var visual_studio = __webpack_require__(6002);
// EXTERNAL MODULE: ./src/spec/presets.ts
var presets = __webpack_require__(1267);
// EXTERNAL MODULE: ./src/plan/pattern.ts
var pattern = __webpack_require__(2313);
;// CONCATENATED MODULE: ./src/plan/presets.ts




function holds(condition, scope, preset) {
    if (condition === undefined || condition === null)
        return true;
    if (typeof condition === 'boolean')
        return condition;
    const place = { source: 'CMakePresets.json', text: preset.name };
    const text = (value) => (0,presets/* expandMacros */.Q3)(String(value), scope, preset);
    const list = (value) => (Array.isArray(value) ? value : []);
    const nested = (inner) => holds(inner, scope, preset);
    const { type } = condition;
    switch (type) {
        case 'const':
            return condition.value === true;
        case 'equals':
        case 'notEquals':
            return (text(condition.lhs) === text(condition.rhs)) === (type === 'equals');
        case 'inList':
        case 'notInList':
            return list(condition.list).map(text).includes(text(condition.string)) === (type === 'inList');
        case 'matches':
        case 'notMatches':
            return (0,pattern/* search */.$)(text(condition.regex), [[text(condition.string)]], place)[0] === (type === 'matches');
        case 'anyOf':
            return list(condition.conditions).some(nested);
        case 'allOf':
            return list(condition.conditions).every(nested);
        case 'not':
            return !nested(condition.condition);
        default:
            throw new errors/* InputError */.dz(`"${type}" is not a type of condition. See cmake-presets(7).`, place);
    }
}
function presetFacts(source, name, system) {
    const preset = (0,presets/* requirePreset */.Lk)(source.load(), name);
    const scope = source.scope(system);
    const variables = (0,presets/* presetVariables */.jS)(preset, scope);
    const environment = (0,presets/* presetEnvironment */.pR)(preset, scope);
    const buildType = variables.get('CMAKE_BUILD_TYPE');
    return {
        enabled: holds(preset.condition, scope, preset),
        buildType: buildType && (0,spec_names/* isSafeName */.TE)(buildType) ? (0,spec_names/* canonical */.$N)('build_type', buildType) : undefined,
        compiler: variables.get('CMAKE_CXX_COMPILER') ?? environment.CXX ?? variables.get('CMAKE_C_COMPILER'),
        toolchain: variables.has('CMAKE_TOOLCHAIN_FILE'),
    };
}
/** The spec's variants, followed by one for each preset that `presets` names. */
function variantsWithPresets(spec, source) {
    const wanted = spec.options.presets;
    if (!wanted)
        return spec.items.variant;
    const all = wanted.length === 1 && wanted[0] === 'all';
    const names = all ? (0,presets/* visiblePresets */.TQ)(source.load()) : [...new Set(wanted)];
    if (names.length === 0)
        (0,presets/* requirePreset */.Lk)(source.load(), 'all');
    const variants = names.map((preset) => {
        const name = preset.replace(/[^\p{L}\p{M}\p{N}_.+-]+/gu, '_');
        (0,spec_names/* checkName */.I3)(name, { source: 'presets', text: preset });
        return { value: name, name, flags: { preset: [preset] }, rules: [] };
    });
    return [...spec.items.variant, ...variants];
}

;// CONCATENATED MODULE: ./src/plan/combine.ts






const bareItem = (value, name = value) => ({ value, name, flags: {}, rules: [] });
function buildName(items, compiler = items.compiler.name) {
    const variant = items.variant.name === 'none' ? '' : `-${items.variant.name}`;
    return `${items.system.name}-${items.architecture.name}-${compiler}-${items.build_type.name}${variant}`;
}
/** The items' flags, in the order in which they apply. */
function itemFlags({ items }) {
    return (0,options/* mergeValues */.D3)(...options/* ITEM_CLASSES */.v9.map((of) => items[of].flags));
}
/** The value of an option that a later item replaces, without merging all the flags. */
function lastValue(items, options, name) {
    return items.findLast((item) => item?.flags[name])?.flags[name] ?? options[name];
}
function isWindowsCompiler(compiler) {
    return /^(vs\d{4}|(msvc|cl|clang-cl(-\d+)?)$)/i.test(compiler);
}
function checkCount(lists) {
    const sizes = lists.map((list) => Math.max(list.length, 1));
    const count = sizes.reduce((product, size) => product * size);
    if (count <= limits/* LIMITS */.b.combinations)
        return;
    const cause = `the items make ${count} combinations (${sizes.join(' × ')}), and the limit is ${limits/* LIMITS */.b.combinations}`;
    throw new errors/* InputError */.dz(`${cause}. List fewer items; rules apply only after combining.`);
}
function* product(lists, chosen = []) {
    const list = lists[chosen.length];
    if (!list)
        yield chosen;
    else
        for (const item of list.length > 0 ? list : [undefined])
            yield* product(lists, [...chosen, item]);
}
function memoized(make) {
    const known = new Map();
    return (key) => (known.has(key) ? known : known.set(key, make(key))).get(key);
}
/** Every combination of the spec's items, in the order system, architecture, compiler, build type, variant. */
function combine(spec, defaults) {
    const lists = options/* ITEM_CLASSES */.v9.map((of) => of === 'variant' ? variantsWithPresets(spec, defaults.presets) : spec.items[of]);
    checkCount(lists);
    const implied = options/* ITEM_CLASSES */.v9.filter((_, at) => lists[at].length === 0);
    const bare = memoized(bareItem);
    const visualStudio = memoized((compiler) => (0,visual_studio/* parseVisualStudio */.W)(compiler));
    const factsOf = memoized((system) => memoized((name) => presetFacts(defaults.presets, name, system)));
    const combinations = [];
    for (const given of product(lists)) {
        const [system, architecture, compiler, buildType, variant] = given;
        const studio = visualStudio(compiler?.value ?? '');
        const windowsOnly = compiler !== undefined && isWindowsCompiler(compiler.name);
        const systemItem = system ?? bare(windowsOnly ? 'windows' : defaults.system);
        const target = (0,spec_names/* canonical */.$N)('system', systemItem.name);
        const presetName = (0,options/* textOf */.b6)({ preset: lastValue(given, spec.options, 'preset') }, 'preset');
        const preset = presetName ? factsOf(target)(presetName) : undefined;
        const presetCompiler = (0,spec_names/* fileName */.Md)(preset?.compiler ?? '');
        const items = {
            system: systemItem,
            architecture: architecture ?? bare(studio?.architecture ?? defaults.architecture(target)),
            compiler: compiler ?? ((0,spec_names/* isSafeName */.TE)(presetCompiler) ? bareItem('default', presetCompiler) : bare('default')),
            build_type: buildType ?? bare(preset?.buildType ?? 'Release'),
            variant: variant ?? bare('none'),
        };
        const processor = (0,spec_names/* canonical */.$N)('architecture', items.architecture.name);
        let impossible;
        if (preset && !preset.enabled) {
            impossible = `the condition of preset ${presetName} does not hold on ${systemItem.name}`;
        }
        else if (windowsOnly && target !== 'windows' && (studio || /^(linux|mac|ios|android)$/.test(target))) {
            impossible = `${compiler.name} builds only for windows`;
        }
        else if (studio?.architecture && studio.architecture !== processor) {
            impossible = `${compiler?.value} builds for ${studio.architecture}`;
        }
        else if (studio && !(0,visual_studio/* platformOf */.t)(studio.year, processor) && !lastValue(given, spec.options, 'platform')) {
            impossible = `${studio.name} cannot build for ${items.architecture.name}`;
        }
        combinations.push({
            name: buildName(items),
            items,
            implied,
            impossible,
            presetToolchain: preset?.toolchain,
        });
    }
    return combinations;
}


/***/ }),

/***/ 2313:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ search)
/* harmony export */ });
/* unused harmony export compilePattern */
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7800);
/* harmony import */ var _spec_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9043);



const PYTHON = { '\\A': '^', '\\Z': '$', '(?P<': '(?<', '++': '\\+\\+', '{,': '{0,' };
/** Translates a Python regular expression, in which `++` is literal text, as in `g++`. */
function compilePattern(pattern, place) {
    if (pattern.length > _spec_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.patternLength) {
        throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`a pattern has at most ${_spec_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.patternLength} characters. Split it with commas.`, place);
    }
    const [prefix = '', flags = ''] = /^\(\?([aiLmsux]+)\)/.exec(pattern) ?? [];
    const syntax = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?P<|\(\?P=(\w+)\)|\(\?#[^)]*\)|\+\+|\{,(?=\d)|\s|#.*/g;
    const source = pattern.slice(prefix.length).replace(syntax, (token, group) => {
        if (group)
            return `\\k<${group}>`;
        if (token.startsWith('(?#') || (flags.includes('x') && /^[\s#]/.test(token)))
            return '';
        return PYTHON[token] ?? token.replace(/^(\[\^?)\]/, '$1\\]');
    });
    try {
        return new RegExp(source, flags.includes('i') ? 'i' : '');
    }
    catch (error) {
        const cause = (0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).split(': ').at(-1)?.toLowerCase();
        const fix = pattern.startsWith('*')
            ? 'Write .* for "anything".'
            : 'Put \\ before a character meant literally.';
        throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`"${pattern}" is not a regular expression: ${cause}. ${fix}`, place);
    }
}
const sandbox = {};
/** For each subject, whether the pattern is found in one of its spellings. Endless backtracking is an error. */
function search(pattern, subjects, place) {
    const regex = compilePattern(pattern, place);
    sandbox.work = () => subjects.map((spellings) => spellings.some((name) => regex.test(name)));
    // Only a script can be stopped in the middle of a match.
    const timeout = _spec_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.patternMilliseconds + Math.ceil(subjects.length / 500);
    try {
        return node_vm__WEBPACK_IMPORTED_MODULE_0___default().runInContext('work()', node_vm__WEBPACK_IMPORTED_MODULE_0___default().createContext(sandbox), { timeout });
    }
    catch (error) {
        if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            throw error;
        throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`"${pattern}" backtracks without end. Remove nested repeats such as (a+)*.`, place);
    }
}


/***/ }),

/***/ 1324:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IU: () => (/* binding */ applyRules),
/* harmony export */   Ot: () => (/* binding */ refuseEmpty),
/* harmony export */   uT: () => (/* binding */ pickByName),
/* harmony export */   uZ: () => (/* binding */ uniqueNames)
/* harmony export */ });
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7800);
/* harmony import */ var _spec_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9891);
/* harmony import */ var _spec_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3665);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2313);




function itemNames({ combination, compilerNames = [] }, of) {
    const { name, value } = combination.items[of];
    return of === 'compiler' ? [name, value, ...compilerNames] : [name];
}
function spellings({ combination, fullNames = [] }) {
    return [combination.name, ...fullNames].flatMap((name) => name.includes('+') ? [name, name.replaceAll('+', 'x')] : [name]);
}
/** For each candidate, whether one value of a rule matches it. */
function matching(rule, value, candidates) {
    const { of } = _spec_options_js__WEBPACK_IMPORTED_MODULE_2__/* .OPTIONS */ .lw[rule.option];
    if (!of)
        return (0,_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .search */ .$)(value, candidates.map(spellings), rule.place);
    const wanted = (0,_spec_names_js__WEBPACK_IMPORTED_MODULE_1__/* .canonical */ .$N)(of, value);
    return candidates.map((each) => itemNames(each, of).some((name) => (0,_spec_names_js__WEBPACK_IMPORTED_MODULE_1__/* .canonical */ .$N)(of, name) === wanted));
}
/** The command's rules, which judge every candidate, then each item's, which judge those that hold the item. */
function scopes(spec, candidates) {
    const scoped = new Map(spec.rules.map((rule) => [rule, { subjects: candidates }]));
    for (const candidate of candidates) {
        for (const of of _spec_options_js__WEBPACK_IMPORTED_MODULE_2__/* .ITEM_CLASSES */ .v9) {
            const item = candidate.combination.items[of];
            for (const rule of item.rules) {
                if (!scoped.has(rule))
                    scoped.set(rule, { owner: item.name, subjects: [] });
                scoped.get(rule).subjects.push(candidate);
            }
        }
    }
    return scoped;
}
/** Keeps the candidates that pass every rule. The first rule that a candidate fails is its reason. */
function applyRules(spec, candidates) {
    const reasons = new Map();
    const warnings = [];
    for (const [rule, { owner, subjects }] of scopes(spec, candidates)) {
        const { short, of } = _spec_options_js__WEBPACK_IMPORTED_MODULE_2__/* .OPTIONS */ .lw[rule.option];
        const needed = rule.option.endsWith('-all') ? rule.values.length : 1;
        const hits = new Uint32Array(subjects.length);
        for (const value of rule.values) {
            const matches = matching(rule, value, subjects);
            matches.forEach((match, at) => (hits[at] += Number(match)));
            if (matches.includes(true) || spec.replaced.includes(value))
                continue;
            if (owner && matching(rule, value, candidates).includes(true))
                continue;
            const names = candidates
                .slice(0, 5000)
                .flatMap((each) => (of ? itemNames(each, of) : [each.combination.name]));
            const closest = (0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(value, new Set(names));
            warnings.push(`${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .describePlace */ .df)(rule.place)}: "${value}" matches nothing. The nearest name is "${closest}".`);
        }
        const reason = `${owner ? `${owner}: ` : ''}-${short} ${rule.values.join(',')}`;
        const excludes = rule.option.startsWith('exclude');
        subjects.forEach((subject, at) => {
            const matched = hits[at] >= needed;
            if (matched === excludes && rule.values.length > 0 && !reasons.has(subject))
                reasons.set(subject, `the rule "${reason}"`);
        });
    }
    const selection = { kept: [], dropped: [], warnings };
    for (const candidate of candidates) {
        const reason = reasons.get(candidate) ?? candidate.combination.impossible;
        if (reason)
            selection.dropped.push({ name: candidate.fullNames?.[0] ?? candidate.combination.name, reason });
        else
            selection.kept.push(candidate);
    }
    return selection;
}
/** Narrows a selection to the build of one name, planned or full. */
function pickByName({ kept, dropped }, name) {
    const picked = kept.filter((each) => spellings(each).includes(name));
    if (picked.length > 0)
        return picked;
    const place = { source: 'name', text: name };
    const gone = dropped.find((each) => each.name === name);
    if (gone)
        throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`this build is dropped: ${gone.reason}.`, place);
    const names = kept.map((each) => each.combination.name);
    throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`the items make no build of this name.${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)(name, names)}`, place);
}
function refuseEmpty({ kept, dropped }, options) {
    if (kept.length > 0 || (0,_spec_options_js__WEBPACK_IMPORTED_MODULE_2__/* .isOn */ .Mp)(options, 'allow-empty'))
        return;
    const counts = new Map();
    for (const { reason } of dropped)
        counts.set(reason, (counts.get(reason) ?? 0) + 1);
    const lines = [...counts].slice(0, 10).map(([reason, count]) => `\n  ${count} dropped: ${reason}`);
    throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`no build is left. Change the items or the rules, or set allow-empty.${lines.join('')}`);
}
/** Drops repeats of one build, and refuses two different builds whose names a file system cannot tell apart. */
function uniqueNames(builds, nameOf, meaningOf) {
    const byName = new Map();
    for (const build of builds) {
        const name = nameOf(build);
        const twin = byName.get(name.toLowerCase());
        if (twin === undefined)
            byName.set(name.toLowerCase(), build);
        else if (nameOf(twin) !== name) {
            throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`the builds ${nameOf(twin)} and ${name} differ only in letter case. Rename one of the items.`);
        }
        else if (JSON.stringify(meaningOf(twin)) !== JSON.stringify(meaningOf(build))) {
            throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`two different builds are named ${name}. Rename an item, or drop one with a rule.`);
        }
    }
    return [...byName.values()];
}


/***/ }),

/***/ 4740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ defaultArchitecture),
/* harmony export */   q: () => (/* binding */ pickRunner)
/* harmony export */ });
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7800);
/* harmony import */ var _spec_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9891);
/* harmony import */ var _spec_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3665);
/* harmony import */ var _spec_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5);
/* harmony import */ var _spec_visual_studio_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6002);





/** GitHub's hosted runners. They drift, so every label is here. A system's first architecture is its default. */
const RUNNERS = {
    linux: { x86_64: 'ubuntu-latest', x86: 'ubuntu-latest', arm64: 'ubuntu-26.04-arm' },
    mac: { arm64: 'macos-latest', x86_64: 'macos-26-intel', universal: 'macos-latest' },
    ios: { arm64: 'macos-latest', x86_64: 'macos-latest' },
    windows: { x86_64: 'windows-latest', x86: 'windows-latest', arm64: 'windows-11-arm' },
};
/** The runners that have a Visual Studio, and its toolsets there. Without a label, the table above applies. */
const STUDIOS = {
    2026: { toolsets: ['v145', 'v143', 'v142', 'ClangCL'] },
    2022: { label: 'windows-2022', toolsets: ['v143', 'v142', 'ClangCL'] },
};
function runnersOf(system) {
    return new Map(Object.hasOwn(RUNNERS, system) ? Object.entries(RUNNERS[system]) : []);
}
function defaultArchitecture(system) {
    return [...runnersOf(system).keys()][0] ?? 'x86_64';
}
function studioRunner(studio, name) {
    const hosted = STUDIOS[studio.year];
    if (hosted?.toolsets.includes(studio.toolset))
        return hosted.label;
    const missing = hosted ? `the toolset ${studio.toolset}` : `Visual Studio ${studio.year}`;
    const toolset = STUDIOS[2022].toolsets.includes(studio.toolset) ? studio.toolset : 'v142';
    const other = `vs2022_${toolset.replace('ClangCL', 'clang')}`;
    throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`${name}: no hosted runner has ${missing}. Use ${other}, or name a machine with --runner.`);
}
/** The labels of the runner for a combination. `flags` are all of its flags, the command's included. */
function pickRunner({ name, items, presetToolchain }, flags) {
    if (flags.runner?.length)
        return flags.runner;
    const system = (0,_spec_names_js__WEBPACK_IMPORTED_MODULE_1__/* .canonical */ .$N)('system', items.system.name);
    const runners = runnersOf(system);
    const linux = RUNNERS.linux.x86_64;
    const studio = (0,_spec_visual_studio_js__WEBPACK_IMPORTED_MODULE_4__/* .parseVisualStudio */ .W)(items.compiler.value);
    const crossCompiler = /^\w+-([\w.]+-)*(linux|none|elf)(-[\w.]+)*-(g\+\+|gcc)/.test(items.compiler.name);
    const toolchain = flags.toolchain ?? (0,_spec_values_js__WEBPACK_IMPORTED_MODULE_3__/* .variableIn */ .SD)(flags['cmake-vars'], 'CMAKE_TOOLCHAIN_FILE') ?? presetToolchain;
    const needsOwnSystem = runners.size > 0 && system !== 'linux';
    if ((toolchain || crossCompiler) && !needsOwnSystem)
        return [linux];
    let label = runners.get((0,_spec_names_js__WEBPACK_IMPORTED_MODULE_1__/* .canonical */ .$N)('architecture', items.architecture.name));
    if (studio)
        label = studioRunner(studio, name) ?? label;
    if (toolchain)
        label ??= runners.get(defaultArchitecture(system));
    // A name of the user's own, such as "alpine", for a container.
    if (runners.size === 0 && (0,_spec_options_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(flags, 'container')) {
        label = runnersOf('linux').get((0,_spec_names_js__WEBPACK_IMPORTED_MODULE_1__/* .canonical */ .$N)('architecture', items.architecture.name));
    }
    if (label)
        return [label];
    const target = `${items.system.name} on ${items.architecture.name}`;
    const fix = 'Give one of its items --runner LABEL or a toolchain (-T FILE), or drop it with a rule.';
    throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`${name}: there is no hosted runner for ${target}. ${fix}`);
}


/***/ }),

/***/ 2171:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bq: () => (/* binding */ findCMake),
/* harmony export */   Wg: () => (/* binding */ isMultiConfig),
/* harmony export */   eU: () => (/* binding */ requireVersion),
/* harmony export */   jZ: () => (/* binding */ atLeast),
/* harmony export */   jb: () => (/* binding */ companion),
/* harmony export */   pc: () => (/* binding */ requireGenerator)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4743);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3285);
/* harmony import */ var _host_process_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3933);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7800);





const OLDEST = '3.16';
const known = new Map();
function atLeast(cmake, version) {
    const rank = (text) => {
        const [major = 0, minor = 0] = text.split('.').map(Number);
        return major * 1000 + minor;
    };
    return rank(cmake.version) >= rank(version);
}
function requireVersion(cmake, version, feature) {
    if (atLeast(cmake, version))
        return;
    throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${feature} needs CMake ${version} or later, and ${cmake.path} is ${cmake.version}. Update CMake.`);
}
async function probe(tool, base) {
    const { stdout, stderr } = await (0,_host_process_js__WEBPACK_IMPORTED_MODULE_3__/* .capture */ .Fg)({ tool, args: ['-E', 'capabilities'], base });
    const said = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => JSON.parse(stdout));
    if (!said)
        throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${tool} does not work. Install CMake ${OLDEST} or later. It said: ${stderr.trim()}`);
    const cmake = {
        path: tool,
        version: said.version.string,
        generators: said.generators.map(({ name }) => name),
    };
    requireVersion(cmake, OLDEST, 'cmany');
    return cmake;
}
function findCMake(env) {
    const tool = (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .which */ .K7)('cmake', env);
    if (!tool) {
        const tools = (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .programsLike */ .Bb)(/^(cmake.*|ninja|make|g\+\+|clang\+\+)$/, env);
        const present = `PATH has ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(tools) || 'no build tools'}, in ${(0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .lookUp */ .TE)(env, 'PATH')}`;
        throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`CMake was not found. Install ${OLDEST} or later (setup: true does). ${present}.`);
    }
    if (!known.has(tool))
        known.set(tool, probe(tool, env));
    return known.get(tool);
}
/** The ctest or cpack of the same release. */
function companion(cmake, name, env) {
    const beside = (file) => (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .which */ .K7)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file), name), env);
    const tool = beside(cmake.path) ?? beside((0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(cmake.path) ?? cmake.path) ?? (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .which */ .K7)(name, env);
    if (!tool)
        throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${name} was not found beside ${cmake.path}. Install the whole of CMake.`);
    return tool;
}
function requireGenerator(cmake, generator) {
    if (cmake.generators.includes(generator))
        return;
    const choices = ` It has ${cmake.generators.join(', ')}.`;
    const hint = generator.startsWith('Visual Studio') ? choices : (0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .suggest */ .ZA)(generator, cmake.generators, choices);
    throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`CMake ${cmake.version} on this machine has no generator "${generator}".${hint}`);
}
const isMultiConfig = (generator) => /^(Visual Studio|Xcode|Ninja Multi-Config)/.test(generator);


/***/ }),

/***/ 2590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mU: () => (/* binding */ probeCompiler),
/* harmony export */   vO: () => (/* binding */ defaultCompiler),
/* harmony export */   vQ: () => (/* binding */ takesClFlags)
/* harmony export */ });
/* unused harmony export compilerInVariable */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _host_environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4743);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3285);
/* harmony import */ var _host_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3933);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7800);
/* harmony import */ var _spec_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9891);
/* harmony import */ var _spec_tokens_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1705);
/* harmony import */ var _identify_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(979);









const takesClFlags = ({ family }) => family === 'msvc' || family === 'clang-cl';
const isCl = (file) => /^(cl|clang-cl(-\d+)?)$/i.test((0,_spec_names_js__WEBPACK_IMPORTED_MODULE_6__/* .fileName */ .Md)(file));
async function predefinedMacros(tool, args, base) {
    const parse = (text, line) => new Map([...text.matchAll(line)].map((each) => [each[1], each[2]]));
    if (!isCl(tool)) {
        const { stdout, stderr } = await (0,_host_process_js__WEBPACK_IMPORTED_MODULE_4__/* .capture */ .Fg)({ tool, args: [...args, '-x', 'c', '-E', '-dM', '-'], base });
        return { macros: parse(stdout, /^#define (\w+) ?(.*?)\r?$/gm), stderr };
    }
    return (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .inTemporaryFolder */ .PX)(async (cwd) => {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(cwd, 'probe.c'), _identify_js__WEBPACK_IMPORTED_MODULE_8__/* .CL_MACROS */ .ml.map((name) => `is${name} ${name}\n`).join(''));
        const { stdout, stderr } = await (0,_host_process_js__WEBPACK_IMPORTED_MODULE_4__/* .capture */ .Fg)({
            tool,
            args: [...args, '/nologo', '/EP', 'probe.c'],
            cwd,
            base,
        });
        return { macros: parse(stdout, /^is(\w+) (\d+)/gm), stderr };
    });
}
function missing(program, env) {
    const found = (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .programsLike */ .Bb)(/^([\w.]+-)*(g\+\+|gcc|clang\+\+|clang-cl|icpx|icpc|cl)(-[\d.]+)?$/, env);
    const present = found.length > 0 ? `This machine has ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .listSome */ .XT)(found, 20)}.` : 'This machine has no compiler on PATH.';
    return new _spec_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .InputError */ .dz(`the compiler "${program}" was not found. ${present} Install it (setup: true does), or name another.`);
}
/**
 * Finds a compiler by name or path, with the driver of the other language beside it, and asks what it is.
 * A compiler that a toolchain chose may be of a kind that we do not know.
 */
async function probeCompiler(words, env, mayBeUnknown = false) {
    const [program = '', ...args] = words;
    const found = (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .which */ .K7)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .expandHome */ .kc)(program), env);
    if (!found)
        throw missing(program, env);
    const pair = (0,_identify_js__WEBPACK_IMPORTED_MODULE_8__/* .driverPair */ .Rt)(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(found));
    const sibling = (file) => (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .which */ .K7)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(found), file), env);
    const [cxx, c] = [sibling(pair.cxx), sibling(pair.c)];
    const { macros, stderr } = await predefinedMacros(found, args, env);
    let identity = (0,_identify_js__WEBPACK_IMPORTED_MODULE_8__/* .identify */ .ls)(macros, isCl(found));
    if (!identity && !mayBeUnknown) {
        const said = stderr.trim() ? ` It said: ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)(stderr.trim(), 300)}` : '';
        throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .InputError */ .dz(`${found} does not work as a C or C++ compiler. Name another, or set it in a toolchain file.${said}`);
    }
    identity ??= { family: 'other', version: [0, 0], target: { system: 'unknown', architecture: 'unknown' } };
    // A wrapper script such as "my-cxx" has no C driver beside it, and may well run a C++ driver.
    const knowsC = pair.c !== pair.cxx || isCl(found);
    return {
        ...identity,
        ...(0,_identify_js__WEBPACK_IMPORTED_MODULE_8__/* .compilerNames */ .MH)(identity, found, cxx !== undefined),
        cxx,
        c: knowsC ? c : undefined,
        args,
        macros: [...macros].join('\n'),
    };
}
/** The program and arguments in `CXX` or `CC`. */
function compilerInVariable(name, env) {
    const value = (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .lookUp */ .TE)(env, name);
    if (!value)
        return undefined;
    return (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .which */ .K7)(value, env) ? [value] : (0,_spec_tokens_js__WEBPACK_IMPORTED_MODULE_7__/* .shellWords */ .CH)(value, { source: name }).map((word) => word.text);
}
/** The compiler that CMake would take if left alone. */
function defaultCompiler(env) {
    const onPath = (...names) => names.filter((name) => (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .which */ .K7)(name, env)).slice(0, 1);
    const choices = [
        compilerInVariable('CXX', env),
        onPath('c++', 'g++', 'icpx', 'clang++'),
        compilerInVariable('CC', env),
        onPath('cc', 'gcc', 'icx', 'clang'),
    ];
    return choices.find((choice) => choice?.length) ?? ['c++'];
}


/***/ }),

/***/ 64:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ resolveFlags)
/* harmony export */ });
/* unused harmony export expandAlias */
/* harmony import */ var _spec_aliases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2272);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7800);
/* harmony import */ var _spec_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5);



/** The keys of an alias that apply to a compiler, the most specific first. */
const KEYS = {
    gcc: ['gcc', 'gnu'],
    clang: ['clang', 'gnu'],
    'apple-clang': ['clang', 'gnu'],
    intel: ['intel', 'gnu'],
    msvc: ['msvc'],
    'clang-cl': ['msvc'],
    other: ['gnu'],
};
/** Standards that older compilers know only by their draft names, and the versions that know the final ones. */
const DRAFTS = {
    '-std=c++20': { draft: '-std=c++2a', since: { gcc: 10, clang: 10, 'apple-clang': 12 } },
    '-std=c++23': { draft: '-std=c++2b', since: { gcc: 11, clang: 17, 'apple-clang': 16 } },
    '-std=c23': { draft: '-std=c2x', since: { gcc: 14, clang: 18, 'apple-clang': 17 } },
};
function lacksInstrument(name, { family, target }) {
    if (family === 'msvc' || family === 'clang-cl')
        return name !== 'asan';
    if (name === 'coverage')
        return false;
    if (target.system === 'windows')
        return family === 'gcc' || name === 'tsan' || name === 'msan';
    return name === 'msan' && (family === 'gcc' || target.system === 'mac');
}
/** The flags that a word stands for: an alias's, or the word itself. */
function expandAlias(word, compiler, own) {
    const alias = (0,_spec_aliases_js__WEBPACK_IMPORTED_MODULE_0__/* .findAlias */ .G7)(word, own);
    if (!alias)
        return [word.replace(/^--(?=W[a-z])/, '-')]; // cmany's manual writes --Wall
    const flags = KEYS[compiler.family].map((key) => alias[key]).find(Boolean) ?? [];
    if (Object.hasOwn(own, word))
        return flags.flatMap((flag) => expandAlias(flag, compiler, {}));
    if (_spec_aliases_js__WEBPACK_IMPORTED_MODULE_0__/* .INSTRUMENTS */ .zB.includes(word) && lacksInstrument(word, compiler)) {
        const fix = 'Use another compiler, or keep the two apart with a rule such as -ic clang++ or -is linux.';
        throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`${compiler.family} for ${compiler.target.system} has no ${word}. ${fix}`);
    }
    return flags.map((flag) => {
        const standard = DRAFTS[flag];
        return standard && compiler.version[0] < (standard.since[compiler.family] ?? 0) ? standard.draft : flag;
    });
}
/** A bare word is a misspelt alias, unless it is the value of the flag before it, as in `-include config`. */
function refuseUnknownAliases(words, own) {
    const takesValue = /^(-(include|imacros|isystem|iquote|idirafter|isysroot|arch|target|framework|mllvm|x|z|X\w+|-param|-sysroot)|[-/](FI|[DUILl]))$/;
    const unknown = words.find((word, at) => /^[\w+]+$/.test(word) && !(0,_spec_aliases_js__WEBPACK_IMPORTED_MODULE_0__/* .findAlias */ .G7)(word, own) && !takesValue.test(words[at - 1] ?? ''));
    if (unknown === undefined)
        return;
    const names = [...Object.keys(_spec_aliases_js__WEBPACK_IMPORTED_MODULE_0__/* .BUILT_IN_ALIASES */ .g9), ...Object.keys(own)];
    const otherwise = ' A flag starts with - or /; "cmany help aliases" lists the aliases.';
    throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`"${unknown}" is neither a flag nor an alias.${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .ZA)(unknown, names, otherwise)}`);
}
/** Of several values for one name, the last is left. */
function lastOfEach(assignments = []) {
    return [...new Map(assignments.map((each) => [(0,_spec_values_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(each), each])).values()];
}
function guessType(name, value) {
    if (/^(ON|OFF|TRUE|FALSE|YES|NO)$/i.test(value))
        return 'BOOL';
    if (value.includes(';'))
        return 'STRING';
    if (/_(FILE|FILEPATH|EXECUTABLE|PROGRAM|COMPILER)$/.test(name))
        return 'FILEPATH';
    return /(DIR|DIRECTORY|_PATH|_PREFIX|_ROOT)$/.test(name) ? 'PATH' : 'STRING';
}
/** What a build's flags come to with its compiler. */
function resolveFlags(values, compiler, own) {
    const { cflags = [], cxxflags = [] } = values;
    const namedBy = (word) => Object.hasOwn(own, word)
        ? (KEYS[compiler.family].map((key) => own[word][key]).find(Boolean) ?? [])
        : [word];
    const expand = (words, others) => {
        refuseUnknownAliases(words, own);
        const present = words.flatMap(namedBy);
        const shared = others
            .flatMap(namedBy)
            .filter((word) => _spec_aliases_js__WEBPACK_IMPORTED_MODULE_0__/* .INSTRUMENTS */ .zB.includes(word) && !present.includes(word));
        return [...new Set(shared), ...words].flatMap((word) => expandAlias(word, compiler, own));
    };
    return {
        variables: lastOfEach(values['cmake-vars']).map((variable) => {
            const [, name = '', type, value = ''] = _spec_values_js__WEBPACK_IMPORTED_MODULE_2__/* .VARIABLE */ .TZ.exec(variable) ?? [];
            return { name, type: type ?? guessType(name, value), value };
        }),
        defines: lastOfEach(values.defines),
        cflags: expand(cflags, cxxflags),
        cxxflags: expand(cxxflags, cflags),
        ldflags: values.ldflags ?? [],
        linkFeatures: lastOfEach(values['link-features']),
    };
}


/***/ }),

/***/ 979:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ compilerNames),
/* harmony export */   Rt: () => (/* binding */ driverPair),
/* harmony export */   ls: () => (/* binding */ identify),
/* harmony export */   ml: () => (/* binding */ CL_MACROS),
/* harmony export */   wk: () => (/* binding */ tripletOf)
/* harmony export */ });
/* harmony import */ var _spec_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9891);

/** The first macro that a compiler defines decides. */
const SYSTEMS = {
    _WIN32: 'windows',
    __APPLE__: 'mac',
    __ANDROID__: 'android',
    __linux__: 'linux',
    __FreeBSD__: 'freebsd',
};
// prettier-ignore
const ARCHITECTURES = {
    __aarch64__: 'arm64', _M_ARM64: 'arm64', __x86_64__: 'x86_64', _M_X64: 'x86_64', __i386__: 'x86', _M_IX86: 'x86',
    __arm__: 'arm', _M_ARM: 'arm', __riscv: 'riscv64', __powerpc64__: 'ppc64le', __s390x__: 's390x',
};
/** cl cannot list its macros, so it is asked for these. */
const CL_MACROS = [
    '_MSC_VER',
    '__clang_major__',
    '__clang_minor__',
    '_WIN32',
    ...Object.keys(ARCHITECTURES),
];
/** Tells a compiler by its predefined macros. Clang and Intel also claim to be GCC, so they come first. */
function identify(macros, takesClFlags) {
    const number = (name) => Number(macros.get(name) ?? 0);
    const first = (table) => Object.entries(table).find(([name]) => macros.has(name))?.[1] ?? 'unknown';
    const is = (family, major, minor) => ({
        family,
        version: [Math.floor(major), Math.floor(minor)],
        target: { system: first(SYSTEMS), architecture: first(ARCHITECTURES) },
    });
    const [llvm, classic, msvc] = ['__INTEL_LLVM_COMPILER', '__INTEL_COMPILER', '_MSC_VER'].map(number);
    if (llvm)
        return llvm > 1e6
            ? is('intel', llvm / 1e4, (llvm / 100) % 100)
            : is('intel', llvm / 100, (llvm / 10) % 10);
    if (classic > 2020)
        return is('intel', classic, number('__INTEL_COMPILER_UPDATE'));
    if (classic)
        return is('intel', classic / 100, (classic / 10) % 10);
    if (macros.has('__clang_major__')) {
        const family = takesClFlags ? 'clang-cl' : macros.has('__apple_build_version__') ? 'apple-clang' : 'clang';
        return is(family, number('__clang_major__'), number('__clang_minor__'));
    }
    if (msvc)
        return is('msvc', msvc / 100, msvc % 100);
    return macros.has('__GNUC__') ? is('gcc', number('__GNUC__'), number('__GNUC_MINOR__')) : undefined;
}
/** C++ drivers and the C drivers that go with them. */
const PAIRS = [
    ['clang++', 'clang'],
    ['g++', 'gcc'],
    ['icpx', 'icx'],
    ['icpc', 'icc'],
    ['em++', 'emcc'],
    ['c++', 'cc'],
];
/** The file names of the C++ and the C driver, given either: `arm-gcc-12` gives `arm-g++-12` too. */
function driverPair(file) {
    for (const [cxx, c] of PAIRS) {
        const parts = new RegExp(`^(.*-|)(?:${cxx.replaceAll('+', '\\+')}|${c})((?:[-.\\d].*)?)$`).exec(file);
        if (parts && !file.includes('clang-cl'))
            return { cxx: parts[1] + cxx + parts[2], c: parts[1] + c + parts[2] };
    }
    return { cxx: file, c: file };
}
/** The `aarch64-linux-gnu-` of a cross compiler's name, or nothing. */
function tripletOf(compiler) {
    return /^((?:[\w.]+-){2,4})(g\+\+|gcc|c\+\+|cc|clang)/.exec((0,_spec_names_js__WEBPACK_IMPORTED_MODULE_0__/* .fileName */ .Md)(compiler))?.[1] ?? '';
}
/** A compiler's part of a full name, such as `g++12.2`, and cmany's spelling of it on disk, `gxx12`. */
function compilerNames({ family, version }, file, hasCxx) {
    const stems = {
        gcc: hasCxx ? 'g++' : 'gcc',
        clang: hasCxx ? 'clang++' : 'clang',
        'apple-clang': 'apple-clang++',
        intel: /icp?c/.test((0,_spec_names_js__WEBPACK_IMPORTED_MODULE_0__/* .fileName */ .Md)(file)) ? 'icpc' : 'icpx',
        msvc: 'msvc',
        'clang-cl': 'clang-cl',
        other: '',
    };
    const plain = (name) => name.replaceAll('+', 'x');
    if (family === 'other') {
        const name = (0,_spec_names_js__WEBPACK_IMPORTED_MODULE_0__/* .fileName */ .Md)(file).replace(/[^\w.+-]/g, '_');
        return { name, plainName: plain(name), stem: name };
    }
    const stem = tripletOf(file) + stems[family];
    return { name: stem + version.join('.'), plainName: plain(stem) + version[0], stem };
}


/***/ }),

/***/ 792:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ag: () => (/* binding */ combineHere),
  aG: () => (/* binding */ jobsOf),
  w7: () => (/* binding */ narrowByName),
  wM: () => (/* binding */ resolveBuilds),
  I5: () => (/* binding */ rootOf)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/host/environment.ts
var environment = __webpack_require__(4743);
// EXTERNAL MODULE: ./src/host/files.ts
var files = __webpack_require__(3285);
// EXTERNAL MODULE: ./src/host/project.ts
var project = __webpack_require__(891);
// EXTERNAL MODULE: ./src/plan/combine.ts + 1 modules
var combine = __webpack_require__(2613);
// EXTERNAL MODULE: ./src/plan/rules.ts
var rules = __webpack_require__(1324);
// EXTERNAL MODULE: ./src/plan/runners.ts
var runners = __webpack_require__(4740);
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(7800);
// EXTERNAL MODULE: ./src/spec/names.ts
var names = __webpack_require__(9891);
// EXTERNAL MODULE: ./src/spec/options.ts
var spec_options = __webpack_require__(3665);
// EXTERNAL MODULE: ./src/spec/values.ts
var values = __webpack_require__(5);
// EXTERNAL MODULE: ./src/toolchain/flags.ts
var toolchain_flags = __webpack_require__(64);
// EXTERNAL MODULE: ./src/toolchain/identify.ts
var identify = __webpack_require__(979);
;// CONCATENATED MODULE: ./src/toolchain/target.ts

const CMAKE_SYSTEMS = {
    linux: 'Linux',
    windows: 'Windows',
    mac: 'Darwin',
    freebsd: 'FreeBSD',
};
const CMAKE_PROCESSORS = { arm64: 'aarch64', x86: 'i686' };
const CLANG_CL_TRIPLES = { x86_64: 'x86_64', x86: 'i686', arm64: 'aarch64' };
const isIntel = (architecture) => architecture === 'x86' || architecture === 'x86_64';
const familyOf = (architecture) => (/^armv[5-7]/.test(architecture) ? 'arm' : architecture);
function canRun(host, system, architecture) {
    if (system !== host.system)
        return false;
    if (familyOf(architecture) === host.architecture || architecture === 'universal')
        return true;
    if (host.architecture === 'x86_64')
        return architecture === 'x86';
    // macOS and Windows on ARM translate Intel programs.
    return host.architecture === 'arm64' && host.system !== 'linux' && isIntel(architecture);
}
/** Why a native compiler would not do for what is wanted; undefined if it would. */
function foreignTo(host, wanted) {
    const native = {
        family: host.system === 'mac' ? 'apple-clang' : 'gcc',
        version: [0, 0],
        target: host,
    };
    const result = planTarget(wanted, native, host);
    return typeof result === 'string' ? result : undefined;
}
/**
 * How a compiler reaches the wanted platform, or the reason why it cannot. This is where a native binary is kept
 * from getting a foreign name.
 */
function planTarget(wanted, { family, target: own }, host) {
    const named = (of) => (wanted.atHome && !(0,names/* isWellKnown */.MZ)(of, wanted[of]) ? own[of] : wanted[of]);
    const [system, architecture] = [named('system'), named('architecture')];
    const switchesWidth = isIntel(architecture) && isIntel(own.architecture) && architecture !== own.architecture;
    const widthFlags = switchesWidth && family !== 'msvc' ? [architecture === 'x86' ? '-m32' : '-m64'] : [];
    if (wanted.crossing) {
        const native = own.system === host.system && own.architecture === host.architecture;
        return { flags: widthFlags, variables: [], runnable: native && canRun(host, system, architecture) };
    }
    const runnable = canRun(host, system, architecture);
    const fix = 'and it has no toolchain (-T) or cross compiler';
    const ios = system === 'ios' && own.system === 'mac';
    if (system !== own.system && !ios) {
        const hint = (0,names/* isWellKnown */.MZ)('architecture', system)
            ? `; ${system} is an architecture, which goes after -a`
            : '';
        return `it is for ${system}, the compiler builds for ${own.system}, ${fix}${hint}`;
    }
    if (own.system === 'mac' && family !== 'gcc' && ['arm64', 'x86_64', 'universal'].includes(architecture)) {
        const variables = [
            `CMAKE_OSX_ARCHITECTURES=${architecture === 'universal' ? 'arm64;x86_64' : architecture}`,
        ];
        if (ios)
            variables.push('CMAKE_SYSTEM_NAME=iOS');
        if (ios && architecture === 'x86_64')
            variables.push('CMAKE_OSX_SYSROOT=iphonesimulator');
        return { flags: [], variables, runnable };
    }
    let flags = widthFlags;
    if (family === 'clang-cl' &&
        architecture !== own.architecture &&
        Object.hasOwn(CLANG_CL_TRIPLES, architecture)) {
        flags = [`--target=${CLANG_CL_TRIPLES[architecture]}-pc-windows-msvc`];
    }
    else if (ios || (familyOf(architecture) !== own.architecture && widthFlags.length === 0)) {
        return `it is for ${architecture}, the compiler builds for ${own.architecture}, ${fix}`;
    }
    const processor = system === 'windows' && architecture === 'arm64'
        ? 'ARM64'
        : (CMAKE_PROCESSORS[architecture] ?? architecture);
    const cross = [
        `CMAKE_SYSTEM_NAME=${CMAKE_SYSTEMS[system] ?? 'Generic'}`,
        `CMAKE_SYSTEM_PROCESSOR=${processor}`,
    ];
    return { flags, variables: runnable ? [] : cross, runnable };
}

// EXTERNAL MODULE: ./src/toolchain/tools.ts + 2 modules
var toolchain_tools = __webpack_require__(3724);
;// CONCATENATED MODULE: ./src/toolchain/resolve.ts
















/** The folder that holds the build trees or the install trees. */
function rootOf(options, kind) {
    return external_node_path_default().resolve((0,files/* expandHome */.kc)((0,spec_options/* textOf */.b6)(options, `${kind}-dir`) ?? kind));
}
const jobsOf = (options) => (0,spec_options/* numberOf */.rl)(options, 'jobs') ?? external_node_os_default().availableParallelism();
function wantedBy({ items }, options, requested, tools) {
    const variables = [...(tools?.preset?.variables ?? []), ...(options['cmake-vars'] ?? [])];
    const ownTarget = [options.cxxflags, options.cflags]
        .flat()
        .some((flag) => /^--?target(=|$)/.test(flag ?? ''));
    return {
        system: (0,names/* canonical */.$N)('system', items.system.name),
        architecture: (0,names/* canonical */.$N)('architecture', items.architecture.name),
        crossing: Boolean(tools?.toolchain?.crossCompiling || (0,values/* variableIn */.SD)(variables, 'CMAKE_SYSTEM_NAME') || ownTarget),
        atHome: requested && Boolean(options.runner ?? options.container),
    };
}
/** Where the user named no system or architecture, a cross compiler decides. */
function targetOf({ implied }, wanted, { compiler, studio }) {
    const isNative = compiler.target.system === environment/* HOST */.jg.system && compiler.target.architecture === environment/* HOST */.jg.architecture;
    const decided = implied
        .filter((of) => of === 'system' || of === 'architecture')
        .map((of) => [of, compiler.target[of]]);
    const target = planTarget(isNative ? wanted : { ...wanted, ...Object.fromEntries(decided) }, compiler, environment/* HOST */.jg);
    // Visual Studio's platform does all that the variables would.
    return studio && typeof target !== 'string' ? { ...target, variables: [] } : target;
}
async function probe(combination, spec, requested, purpose) {
    const skipped = (foreign) => ({ combination, outcome: { foreign } });
    if (combination.impossible)
        return skipped(combination.impossible);
    const { items } = combination;
    const options = (0,spec_options/* mergeValues */.D3)(spec.options, (0,combine/* itemFlags */.nX)(combination));
    let tools;
    try {
        tools = await (0,toolchain_tools/* toolsFor */.J)(items.compiler.value, (0,names/* canonical */.$N)('architecture', items.architecture.name), options);
    }
    catch (error) {
        if (!(error instanceof errors/* InputError */.dz))
            throw error;
        // A machine is not expected to have another system's native compiler.
        const isCross = options.toolchain ?? (0,identify/* tripletOf */.wk)(items.compiler.name);
        const foreign = !isCross && foreignTo(environment/* HOST */.jg, wantedBy(combination, options, requested));
        return foreign ? skipped(foreign) : { combination, outcome: { error } };
    }
    if (tools.studio && environment/* HOST */.jg.system !== 'windows' && purpose !== 'export')
        return skipped('Visual Studio runs only on Windows');
    const target = targetOf(combination, wantedBy(combination, options, requested, tools), tools);
    if (typeof target === 'string')
        return skipped(target);
    const { compiler } = tools;
    const fullNames = [(0,combine/* buildName */.AL)(items, compiler.name), (0,combine/* buildName */.AL)(items, compiler.plainName)];
    const name = (0,spec_options/* isOn */.Mp)(options, 'plain-names') ? fullNames[1].replaceAll('+', 'x') : fullNames[0];
    const compilerNames = [compiler.name, compiler.plainName, compiler.stem];
    return { combination, fullNames, compilerNames, outcome: { tools, target, name } };
}
function finish(planned, spec, { tools, target, name }) {
    const options = (0,spec_options/* mergeValues */.D3)(spec.options, (0,combine/* itemFlags */.nX)(planned));
    const buildDir = external_node_path_default().join(rootOf(options, 'build'), name);
    const installDir = external_node_path_default().join(rootOf(options, 'install'), name);
    if (buildDir === installDir)
        throw new errors/* InputError */.dz('build-dir and install-dir are the same folder. Choose two.');
    try {
        const flags = (0,toolchain_flags/* resolveFlags */.o)(options, tools.compiler, spec.aliases);
        return {
            ...tools,
            ...flags,
            name,
            planned,
            spec,
            options,
            target,
            projectDir: (0,project/* projectDirOf */.qS)(options),
            buildDir,
            installDir,
        };
    }
    catch (error) {
        throw error instanceof errors/* InputError */.dz ? new errors/* InputError */.dz(error.message, { source: planned.name }) : error;
    }
}
/** With a planned name, the other combinations need no probing. */
function narrowByName(combinations, name) {
    const named = combinations.filter((combination) => combination.name === name);
    return named.length > 0 ? named : combinations;
}
/**
 * The builds that this machine makes of some combinations. One for another platform is skipped, unless it was
 * asked for by name or by a matrix entry.
 */
async function resolveBuilds(spec, all, purpose = 'items') {
    const name = (0,spec_options/* textOf */.b6)(spec.options, 'name');
    const requested = purpose === 'entry' || name !== undefined;
    const combinations = narrowByName(all, name);
    const probed = [];
    // In batches: different compilers are probed side by side, and a large matrix does not pile up.
    for (let at = 0; at < combinations.length; at += 500) {
        probed.push(...(await Promise.all(combinations.slice(at, at + 500).map((each) => probe(each, spec, requested, purpose)))));
    }
    const selection = (0,rules/* applyRules */.IU)(spec, probed);
    const builds = [];
    const skipped = [];
    for (const { combination, outcome } of name ? (0,rules/* pickByName */.uT)(selection, name) : selection.kept) {
        if ('error' in outcome)
            throw outcome.error;
        if (!('foreign' in outcome))
            builds.push(finish(combination, spec, outcome));
        else if (requested)
            throw new errors/* InputError */.dz(`${combination.name} cannot be built on this machine: ${outcome.foreign}.`);
        else
            skipped.push({ name: combination.name, reason: outcome.foreign });
    }
    const kept = (0,rules/* uniqueNames */.uZ)(builds, (build) => build.name, (build) => [build.options, build.compiler.macros, realCompiler(build)]);
    (0,rules/* refuseEmpty */.Ot)({ kept, dropped: [...selection.dropped, ...skipped], warnings: [] }, spec.options);
    return {
        kept,
        dropped: selection.dropped,
        skipped,
        warnings: combinations === all ? selection.warnings : [],
    };
}
const realCompiler = ({ compiler }) => (0,files/* realPath */.Ye)(compiler.cxx ?? compiler.c ?? '.');
/** Every combination of a spec, with this machine's system and processor for the omitted items. */
function combineHere(spec) {
    const presets = (0,project/* presetsOf */._N)((0,project/* projectDirOf */.qS)(spec.options));
    const architecture = (system) => system === environment/* HOST */.jg.system ? environment/* HOST */.jg.architecture : (0,runners/* defaultArchitecture */.f)(system);
    return (0,combine/* combine */.kg)(spec, { system: environment/* HOST */.jg.system, architecture, presets });
}


/***/ }),

/***/ 3724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ ownEnvironment),
  J: () => (/* binding */ toolsFor)
});

// EXTERNAL MODULE: ./src/host/environment.ts
var host_environment = __webpack_require__(4743);
// EXTERNAL MODULE: ./src/host/project.ts
var project = __webpack_require__(891);
// EXTERNAL MODULE: ./src/plan/combine.ts + 1 modules
var combine = __webpack_require__(2613);
// EXTERNAL MODULE: ./src/spec/names.ts
var names = __webpack_require__(9891);
// EXTERNAL MODULE: ./src/spec/options.ts
var options = __webpack_require__(3665);
// EXTERNAL MODULE: ./src/spec/presets.ts
var presets = __webpack_require__(1267);
// EXTERNAL MODULE: ./src/spec/values.ts
var spec_values = __webpack_require__(5);
// EXTERNAL MODULE: ./src/spec/visual-studio.ts
var visual_studio = __webpack_require__(6002);
// EXTERNAL MODULE: ./src/toolchain/compiler.ts
var toolchain_compiler = __webpack_require__(2590);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/host/files.ts
var files = __webpack_require__(3285);
// EXTERNAL MODULE: ./src/host/process.ts + 14 modules
var host_process = __webpack_require__(3933);
// EXTERNAL MODULE: ./src/spec/errors.ts
var errors = __webpack_require__(7800);
;// CONCATENATED MODULE: ./src/toolchain/msvc.ts





const TARGETS = { x86_64: 'x64', x86: 'x86', arm64: 'arm64', arm: 'arm' };
/** The argument of vcvarsall.bat: the host's tools, and the target if it is another. */
function vcvarsArgument(host, target) {
    if (!Object.hasOwn(TARGETS, target)) {
        throw new errors/* InputError */.dz(`MSVC cannot build for ${target}. The choices are ${Object.keys(TARGETS).join(', ')}.`);
    }
    return host === target ? TARGETS[target] : `${TARGETS[host]}_${TARGETS[target]}`;
}
/** vcvarsall can print an error and still exit with 0, so its result is judged by what it left. */
function vcvarsProblem(output, env, target) {
    const error = /^.*\[ERROR[^\]]*\].*$/m.exec(output)?.[0];
    if (error)
        return error.trim();
    const reached = env && (0,host_environment/* lookUp */.TE)(env, 'VSCMD_ARG_TGT_ARCH', true);
    return reached === TARGETS[target] ? undefined : (0,errors/* shorten */.ml)(output.trim(), 300) || 'it set no target';
}
async function findInstallation(target, env) {
    const programs = (0,host_environment/* lookUp */.TE)(env, 'ProgramFiles(x86)') ?? 'C:\\Program Files (x86)';
    const tool = (0,host_environment/* which */.K7)('vswhere', env) ?? (0,host_environment/* which */.K7)(external_node_path_default().join(programs, 'Microsoft Visual Studio/Installer/vswhere'), env);
    const component = `Microsoft.VisualStudio.Component.VC.Tools.${target.startsWith('arm') ? target.toUpperCase() : 'x86.x64'}`;
    const args = ['-latest', '-products', '*', '-requires', component, '-property', 'installationPath', '-utf8'];
    const found = tool && (await (0,host_process/* capture */.Fg)({ tool, args, base: env })).stdout.trim();
    if (found)
        return found;
    throw new errors/* InputError */.dz(`no Visual Studio has the C++ tools for ${target}. Install ${component}, or name a compiler such as g++.`);
}
/** The environment in which `cl` builds for an architecture. A developer prompt for that target is kept. */
async function msvcEnvironment(target, env) {
    const argument = vcvarsArgument(host_environment/* HOST */.jg.architecture, target);
    if (!vcvarsProblem('', env, target) && (0,host_environment/* which */.K7)('cl', env))
        return env;
    const script = external_node_path_default().join(await findInstallation(target, env), 'VC', 'Auxiliary', 'Build', 'vcvarsall.bat');
    return (0,files/* inTemporaryFolder */.PX)(async (folder) => {
        // Node writes the environment out: the output of `set` is in the console's code page, and is ambiguous.
        const file = external_node_path_default().join(folder, 'environment.json');
        const dump = "require('fs').writeFileSync(process.env.CMANY_DUMP,JSON.stringify(process.env))";
        const line = `call "%CMANY_VCVARS%" ${argument} && "%CMANY_NODE%" -e "${dump}"`;
        const own = { CMANY_VCVARS: script, CMANY_NODE: process.execPath, CMANY_DUMP: file };
        const { stdout, stderr } = await (0,host_process/* capture */.Fg)({
            ...(0,host_process/* inShell */.wp)(line),
            base: env,
            env: { ...own, VSCMD_SKIP_SENDTELEMETRY: '1' },
        });
        const result = (0,files/* readJson */.Vh)(file);
        const problem = vcvarsProblem(stdout + stderr, result, target);
        if (problem)
            throw new errors/* InputError */.dz(`${script} ${argument} failed: ${problem}. Repair that installation.`);
        return (0,host_environment/* mergeEnvironments */.PR)([
            env,
            Object.fromEntries(Object.entries(result).filter(([name]) => !(name in own))),
        ]);
    });
}
/** Where clang-cl is if it is not on `PATH`: inside Visual Studio. */
function bundledClangCl(env) {
    const host = host_environment/* HOST */.jg.architecture === 'arm64' ? 'ARM64' : 'x64';
    return external_node_path_default().join((0,host_environment/* lookUp */.TE)(env, 'VCINSTALLDIR') ?? '', 'Tools', 'Llvm', host, 'bin', 'clang-cl');
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/toolchain/cmake-tool.ts
var cmake_tool = __webpack_require__(2171);
;// CONCATENATED MODULE: ./src/toolchain/toolchain-file.ts







// prettier-ignore
const ASKED = [
    'CXX_COMPILER', 'C_COMPILER', 'CROSSCOMPILING', 'CROSSCOMPILING_EMULATOR', 'SYSTEM_NAME', 'SYSTEM_PROCESSOR', 'SYSROOT',
    'CXX_COMPILER_TARGET', 'C_FLAGS', 'CXX_FLAGS', 'C_FLAGS_INIT', 'CXX_FLAGS_INIT', 'EXE_LINKER_FLAGS_INIT',
];
const PROBE = `cmake_minimum_required(VERSION 3.16)
set(CMAKE_SOURCE_DIR "\${CMANY_SOURCE_DIR}")
project(probe NONE)
if(ANDROID AND NOT CMAKE_CXX_COMPILER)
  enable_language(CXX)
endif()
foreach(name ${ASKED.join(' ')})
  file(WRITE "\${CMAKE_BINARY_DIR}/\${name}.txt" "\${CMAKE_\${name}}")
endforeach()
`;
/** A relative path is looked for in the working directory, then in the project. */
function findToolchain(given, projectDir) {
    const candidates = [external_node_path_default().resolve((0,files/* expandHome */.kc)(given)), external_node_path_default().resolve(projectDir, given)];
    const file = candidates.find((candidate) => (0,files/* statOf */._N)(candidate)?.isFile());
    if (file)
        return file;
    const folder = candidates.map((each) => external_node_path_default().dirname(each)).find((each) => (0,files/* statOf */._N)(each)) ?? process.cwd();
    throw new errors/* InputError */.dz(`the toolchain file "${given}" was not found: ${(0,project/* describeFolder */.uq)(folder)} Correct the path.`);
}
/** Loads a toolchain file in a project without languages, which takes a moment and compiles nothing. */
async function probeToolchain(file, projectDir, variables, base) {
    const cmake = await (0,cmake_tool/* findCMake */.Bq)(base);
    return (0,files/* inTemporaryFolder */.PX)(async (folder) => {
        external_node_fs_default().writeFileSync(external_node_path_default().join(folder, 'CMakeLists.txt'), PROBE);
        const out = external_node_path_default().join(folder, 'out');
        const definitions = [
            // Left out are what would pass for the toolchain's own compiler, and the project's hooks.
            ...variables.filter((each) => !/^CMAKE_((C|CXX)_COMPILER[:=]|PROJECT_)/.test(each)),
            `CMAKE_TOOLCHAIN_FILE=${(0,files/* withSlashes */.sq)(file)}`,
            `CMANY_SOURCE_DIR=${(0,files/* withSlashes */.sq)(projectDir)}`,
            'VCPKG_MANIFEST_INSTALL=OFF',
            // Nothing is built, so the machine need not have Make.
            `CMAKE_MAKE_PROGRAM=${(0,files/* withSlashes */.sq)(cmake.path)}`,
        ];
        const args = ['-S', folder, '-B', out, '-G', 'Unix Makefiles', ...definitions.map((each) => `-D${each}`)];
        const { stderr } = await (0,host_process/* capture */.Fg)({ tool: cmake.path, args, base });
        const answers = new Map(ASKED.map((name) => [name, (0,files/* readText */.yR)(external_node_path_default().join(out, `${name}.txt`))]));
        if (answers.get('SYSTEM_NAME') === undefined) {
            throw new errors/* InputError */.dz(`CMake cannot load the toolchain file ${file}:\n${stderr.trim()}`);
        }
        const compiler = answers.get('CXX_COMPILER') || answers.get('C_COMPILER');
        return {
            file,
            compiler: compiler ? compiler.split(';') : undefined,
            crossCompiling: /^(TRUE|ON|1)$/i.test(answers.get('CROSSCOMPILING') ?? ''),
            emulator: Boolean(answers.get('CROSSCOMPILING_EMULATOR')),
            fingerprint: JSON.stringify([
                file,
                (0,files/* readText */.yR)(file),
                [...answers.values()].join('\n').replaceAll((0,files/* withSlashes */.sq)(folder), ''),
            ]),
        };
    });
}

;// CONCATENATED MODULE: ./src/toolchain/tools.ts











const probes = new Map();
/** Asks a question of this machine only once. */
function once(question, ask) {
    const key = JSON.stringify(question);
    if (!probes.has(key))
        probes.set(key, ask());
    return probes.get(key);
}
const ownEnvironment = (values) => Object.fromEntries((values.env ?? []).map(spec_values/* splitPair */.T6));
function applyPreset(name, projectDir, env) {
    const source = (0,project/* presetsOf */._N)(projectDir);
    const preset = (0,presets/* requirePreset */.Lk)(source.load(), name);
    const scope = { ...source.scope(host_environment/* HOST */.jg.system), env };
    const variables = [...(0,presets/* presetVariables */.jS)(preset, scope)].map(([key, value]) => `${key}=${value}`);
    const environment = (0,presets/* presetEnvironment */.pR)(preset, scope);
    return {
        name,
        variables,
        environment,
        generator: preset.generator,
        fingerprint: JSON.stringify([preset, variables, environment]),
    };
}
function studioCompiler({ name, toolset, major }, architecture) {
    const family = toolset.toLowerCase().includes('clang') ? 'clang-cl' : 'msvc';
    const target = { system: 'windows', architecture };
    return { family, version: [major, 0], target, name, plainName: name, stem: name, args: [], macros: toolset };
}
function defaultGenerator(compiler, env) {
    if ((0,host_environment/* which */.K7)('ninja', env) ?? (0,host_environment/* which */.K7)('ninja-build', env))
        return 'Ninja';
    if (!host_environment/* ON_WINDOWS */.M4)
        return 'Unix Makefiles';
    return (0,toolchain_compiler/* takesClFlags */.vQ)(compiler) ? 'NMake Makefiles' : 'MinGW Makefiles';
}
async function settingOf(values) {
    const projectDir = (0,project/* projectDirOf */.qS)(values);
    const [inherited, own] = [(0,host_environment/* inheritedEnvironment */.aJ)(), ownEnvironment(values)];
    const name = (0,options/* textOf */.b6)(values, 'preset');
    const preset = name ? applyPreset(name, projectDir, (0,host_environment/* mergeEnvironments */.PR)([inherited, own])) : undefined;
    const environment = (0,host_environment/* mergeEnvironments */.PR)([inherited, preset?.environment, own]);
    const variables = [...(preset?.variables ?? []), ...(values['cmake-vars'] ?? [])];
    const file = (0,options/* textOf */.b6)(values, 'toolchain') ??
        (0,spec_values/* variableIn */.SD)(variables, 'CMAKE_TOOLCHAIN_FILE') ??
        (0,host_environment/* lookUp */.TE)(environment, 'CMAKE_TOOLCHAIN_FILE');
    if (!file)
        return { environment, preset, variables };
    const toolchain = await probeToolchain(findToolchain(file, projectDir), projectDir, variables, environment);
    return { environment, preset, toolchain, variables };
}
/** A Visual Studio is named by a compiler item, or by its generator. */
function studioOf(item, generator = '') {
    const year = /^Visual Studio \d+ (\d{4})/.exec(generator)?.[1];
    return ((0,visual_studio/* parseVisualStudio */.W)(item) ??
        (0,visual_studio/* parseVisualStudio */.W)(year ? `vs${year}${item === 'clang-cl' ? '_clang' : ''}` : ''));
}
/** The compiler's program and arguments, and whether CMake has to be told of it. */
function chooseCompiler(item, { toolchain, variables, environment }, generator = '') {
    if (toolchain?.compiler)
        return { words: toolchain.compiler, namesCompiler: false };
    const known = (0,names/* canonical */.$N)('compiler', item);
    if (known !== 'default')
        return { words: [known === 'msvc' ? 'cl' : item], namesCompiler: true };
    const given = (0,spec_values/* variableIn */.SD)(variables, 'CMAKE_CXX_COMPILER') ?? (0,spec_values/* variableIn */.SD)(variables, 'CMAKE_C_COMPILER');
    if (given)
        return { words: given.split(';'), namesCompiler: false };
    // On Windows the default is MSVC, whatever MinGW happens to be on PATH.
    const msvc = host_environment/* ON_WINDOWS */.M4 && !(0,host_environment/* lookUp */.TE)(environment, 'CXX') && !/MinGW|MSYS/.test(generator);
    return { words: msvc ? ['cl'] : (0,toolchain_compiler/* defaultCompiler */.vO)(environment), namesCompiler: msvc };
}
async function chooseTools(item, architecture, values) {
    const setting = await settingOf(values);
    const { toolchain, preset } = setting;
    let { environment } = setting;
    const generator = (0,options/* textOf */.b6)(values, 'generator') ?? preset?.generator ?? (0,host_environment/* lookUp */.TE)(environment, 'CMAKE_GENERATOR');
    const [platform, toolset] = [(0,options/* textOf */.b6)(values, 'platform'), (0,options/* textOf */.b6)(values, 'toolset')];
    const studio = studioOf(item, generator);
    if (studio) {
        const chosen = {
            name: studio.generator,
            platform: platform ?? (0,visual_studio/* platformOf */.t)(studio.year, architecture),
            toolset: toolset ?? (studio.toolset === studio.defaultToolset ? undefined : studio.toolset),
        };
        const compiler = studioCompiler(studio, architecture);
        return { environment, toolchain, preset, studio, compiler, namesCompiler: false, generator: chosen };
    }
    const { words, namesCompiler } = chooseCompiler(item, setting, generator);
    if (host_environment/* ON_WINDOWS */.M4 && (0,combine/* isWindowsCompiler */.be)((0,names/* fileName */.Md)(words[0]))) {
        const outer = environment;
        environment = await once(['msvc', architecture, outer], () => msvcEnvironment(architecture, outer));
    }
    const bundled = host_environment/* ON_WINDOWS */.M4 && words[0] === 'clang-cl' && !(0,host_environment/* which */.K7)('clang-cl', environment);
    const asked = [
        bundled ? [bundledClangCl(environment)] : words,
        environment,
        Boolean(toolchain?.compiler),
    ];
    const compiler = await once(['compiler', ...asked], () => (0,toolchain_compiler/* probeCompiler */.mU)(...asked));
    const name = generator ?? defaultGenerator(compiler, environment);
    return { environment, toolchain, preset, compiler, namesCompiler, generator: { name, platform, toolset } };
}
const CHOOSE_TOOLS = [
    'env',
    'preset',
    'toolchain',
    'generator',
    'platform',
    'toolset',
    'project-dir',
];
/** The tools for a compiler item and a build's flags. */
function toolsFor(item, architecture, values) {
    // A toolchain may read any variable. Without one, builds that differ only in variables share their tools.
    const variables = values['cmake-vars'] ?? [];
    const matter = values.toolchain ??
        values.preset ??
        process.env.CMAKE_TOOLCHAIN_FILE ??
        variables.some((each) => /^CMAKE_(TOOLCHAIN_FILE|C_COMPILER|CXX_COMPILER)[:=]/.test(each));
    const question = [item, architecture, CHOOSE_TOOLS.map((name) => values[name]), matter && variables];
    return once(question, () => chooseTools(item, architecture, values));
}


/***/ })

};
;