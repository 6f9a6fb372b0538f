"use strict";exports.id=980;exports.ids=[980];exports.modules={6229:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{L:()=>buildLog});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
3024);var node_fs__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760);var node_path__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.
n(node_path__WEBPACK_IMPORTED_MODULE_1__);var _cmake_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(5435);var _cmake_job_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(5220);var _cmake_own_line_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
534);var _host_files_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(3285);var _host_folders_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(1927);var _host_process_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(
8509);var _util_text_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(9997);const TAIL=1<<20;const MOST_WARNINGS=10;function buildLog(build,row,display,verbose){const file=(0,_host_folders_js__WEBPACK_IMPORTED_MODULE_6__.
L8)(build.buildDir,"log");const diagnostics=new _cmake_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__.P;let descriptor;let pieces=[];let size=0;let cut=false;const withWholePaths=text=>text.replace(/(?<=^|from )\.\.\/[^:\n]+(?=:)/gm,
name=>node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(build.buildDir,name));const tagged=text=>text.replace(/^(?=.)/gm,`${row.name}| `);function write(text){(0,_host_files_js__WEBPACK_IMPORTED_MODULE_5__.
CD)(()=>{if(descriptor===void 0)node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file),{recursive:true});node_fs__WEBPACK_IMPORTED_MODULE_0___default().
writeSync(descriptor??=node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file,"w"),text)});if(verbose)return display.write(tagged(text));pieces.push(text);for(size+=text.length;size>TAIL&&pieces.
length>1;cut=true)size-=pieces.shift().length}return{async phase(phase,work){Object.assign(row,{state:"running",phase,progress:void 0});display.update(row);[pieces,size,cut]=[[],0,false];const result=await work();
if(phase==="run"&&!verbose)display.write(pieces.slice(1).join(""));return result},command(command){diagnostics.begin(command);write(`$ ${(0,_host_process_js__WEBPACK_IMPORTED_MODULE_7__.vL)(command)}
`)},output(text){write(text);if(!["test","run","prepare"].includes(row.phase??""))diagnostics.feed(text);row.progress=[...text.slice(-1e3).matchAll(/^\[ *(\d+\/\d+|\d+%)\]/gm)].at(-1)?.[1]??row.progress;
display.advance?.(row)},note:text=>write(`${text}
`),notice:text=>display.write(`${row.name}: ${text}
`),warning:text=>display.write(`${row.name}: warning: ${text}
`,process.stderr),diagnostic:diagnostic=>diagnostics.add(diagnostic),diagnostics:()=>diagnostics.all(),end(failure){if(descriptor!==void 0)node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
if(verbose)return;if(failure instanceof _cmake_job_js__WEBPACK_IMPORTED_MODULE_3__.zS&&failure.tail&&row.phase==="build")return display.write(`
--- ${row.name}: what failed, from ${file}
${withWholePaths(failure.tail)}---
`,process.stderr);if(failure&&pieces.length>0){return display.write(`
--- ${row.name}: ${cut?"the end of ":""}${file}
${pieces.join("")}---
`,process.stderr)}const warnings=diagnostics.all().map(each=>(0,_cmake_own_line_js__WEBPACK_IMPORTED_MODULE_4__.u)(each,build,build.projectDir)).map(({file:file2,line,message})=>`${file2?`${file2}:${line}\
: `:""}warning: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_8__.ml)(message.replaceAll("\n"," "),300)}
`);if(warnings.length>MOST_WARNINGS)warnings.splice(MOST_WARNINGS,Infinity,`The other warnings are in ${file}
`);if(warnings.length>0)display.write(tagged(warnings.join("")),process.stderr)}}}}),5980:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{askContainer:()=>askContainer,ZB:()=>buildInContainer,uL:()=>containerCommands,Cl:()=>handOver});var external_node_child_process_=__webpack_require__(1421);var external_node_path_=__webpack_require__(
6760);var external_node_path_default=__webpack_require__.n(external_node_path_);var container_engine=__webpack_require__(8273);var container_image=__webpack_require__(5654);var paths=__webpack_require__(
5015);var placement=__webpack_require__(4244);var external_node_crypto_=__webpack_require__(7598);var external_node_fs_=__webpack_require__(3024);var external_node_fs_default=__webpack_require__.n(external_node_fs_);
var environment=__webpack_require__(4743);var files=__webpack_require__(3285);var folders=__webpack_require__(1927);var host_repository=__webpack_require__(6960);var sanitizers=__webpack_require__(2211);
var env_references=__webpack_require__(9559);var spec_errors=__webpack_require__(7800);var load=__webpack_require__(9518);var util_text=__webpack_require__(9997);var container_build=__webpack_require__(
7051);;const OF_THE_IMAGE=/^\/(|bin|dev|etc|lib\w*|opt|proc|sbin|sys|var|usr(\/(local|bin|include|lib|share))?)$/;const NOT_PASSED=/^(PATH|HOME|TMPDIR|CC|CXX|GITHUB_(ENV|PATH)|CMANY_.*)$/;const CANNOT_MOUNT=/.*(mounts denied|is not shared from|creating mount source|invalid (mount|volume)|statfs ).*/i;
const ownFolders=({options})=>["build-dir","install-dir","deps-prefix"].flatMap(name=>options[name]??[]);const homeOf=({buildDir})=>external_node_path_default().join(external_node_path_default().dirname(
buildDir),files.w5,"home");function gitFolderOf(repository){const own=/^gitdir: (.*)/.exec((0,files.yR)(external_node_path_default().join(repository,".git"))??"")?.[1];if(!own)return[];const folder=external_node_path_default().
resolve(repository,own.trim());return[external_node_path_default().resolve(folder,(0,files.yR)(external_node_path_default().join(folder,"commondir"))?.trim()??".")]}function mountsOf(build){const{projectDir,
options}=build;const repository=(0,host_repository._M)(projectDir)??projectDir;const named=["toolchain","deps","consumer"].flatMap(name=>options[name]??[]).filter(file=>!(0,env_references.O)(file)).map(
file=>external_node_path_default().resolve((0,files.kc)(file))).flatMap(file=>(0,files._N)(file)?.isFile()?external_node_path_default().dirname(file):(0,files._N)(file)?file:[]);const wanted=[repository,
...gitFolderOf(repository),...named,...ownFolders(build)];const all=[...new Set([...wanted,...wanted.map(folder=>(0,files.Ye)(folder)??folder)])];const mounts=all.filter(folder=>!all.some(other=>other!==
folder&&(0,files.FK)(other,folder)));for(const folder of mounts){const inside=(0,paths._)(folder);const reason=OF_THE_IMAGE.test(inside)?"it would hide the image's own files":inside.includes(":")||inside.
startsWith("//")?"an engine takes no colon and no network path":void 0;if(reason)throw new spec_errors.dz(`${folder} cannot be mounted in a container: ${reason}. Use another folder.`)}return mounts}function variablesOf({
options,planned,projectDir}){const presets=options.preset?load.OX.map(name=>(0,files.yR)(external_node_path_default().join(projectDir,name))?.replaceAll("$penv{","$env{")):[];const text=[...Object.values(
options).flat(),planned.items.compiler.value,...presets].join("\n");const names=new Set([...text.matchAll(env_references.m)].map(([,name])=>name));return[...names].filter(name=>/^\w+$/.test(name)&&!NOT_PASSED.
test(name)&&process.env[name]!==void 0)}function runCommand(build,engine,image,{args,env,interactive}){const each=(option,values)=>values.flatMap(value=>[option,value]);const own={CMANY_ENTRY:JSON.stringify(
(0,container_build.pZ)(build,{...build.options,setup:["false"]})),...env};const variables=[container_image.yn,`HOME=${(0,paths._)(homeOf(build))}`,...Object.keys(own),...variablesOf(build)];const volumes=mountsOf(
build).map(folder=>`${folder}:${(0,paths._)(folder)}${engine.labelsMounts?":z":""}`);return{tool:engine.tool,args:[...["run","--rm","--name",`cmany-${(0,external_node_crypto_.randomBytes)(6).toString(
"hex")}`,"--pull","never","--platform",image.platform],...interactive?["--interactive",...process.stdin.isTTY?["--tty"]:[]]:[],...engine.isRootless||environment.M4?[]:["--user",`${process.getuid()}:${process.
getgid()}`],...(0,sanitizers.z)(build.options,build.spec.aliases),...each("--volume",volumes),...each("--env",variables),...["--workdir",(0,paths._)(process.cwd()),"--entrypoint",container_image.NW,image.
tag,container_image.VI,...args]],env:own}}async function aroundRun(build,{tool,args},run){for(const kind of["build-dir","install-dir"])(0,folders.oT)(build.options[kind][0],kind);for(const folder of[...ownFolders(
build),homeOf(build)])external_node_fs_default().mkdirSync(folder,{recursive:true});(0,container_build.aQ)(build);const name=args[args.indexOf("--name")+1];const removeContainer=()=>(0,files.CD)(()=>(0,
external_node_child_process_.execFileSync)(tool,["rm","--force",name],{stdio:"ignore",timeout:2e4}));process.setMaxListeners(0).once("exit",removeContainer);const result=await run();process.off("exit",
removeContainer);return result}function startError(said,status,{name}){const[ours,unmounted]=[/^cmany: error: ([^]*)/m.exec(said)?.[1],CANNOT_MOUNT.exec(said)?.[0]];if(ours)return new spec_errors.dz(ours.
trim());if(unmounted)return new spec_errors.dz(`${name} cannot mount a folder of this build: ${(0,util_text.ml)(unmounted.trim(),300)} Share it in the engine's settings, or move it below your home fol\
der.`);const hint=status===137?" It was killed, most often for lack of memory. Lower jobs, or give the engine more.":"";return new spec_errors.dz(`the container ended with status ${status}.${hint} ${(0,
util_text.ml)(said.trim(),600)}`.trim())}var host_process=__webpack_require__(8509);var spec_options=__webpack_require__(9616);var print=__webpack_require__(7840);var toolchain_build=__webpack_require__(
5816);var build_log=__webpack_require__(6229);var pass_through=__webpack_require__(9025);var relay=__webpack_require__(6311);var table=__webpack_require__(2170);;function argumentsOf({word,spec,settings,
operands},more=[]){const typesTargets=settings.some(({option})=>option==="targets");const options=(0,print.OF)((0,spec_options.ME)(spec.options,["in-install","no-check",...typesTargets?["targets"]:[]]));
const takesOperands=["run","show_vars"].includes((0,table.Z)(word));return[word,...options,...more,...takesOperands?["--",...operands]:[]]}const lockOf=({buildDir,planned})=>external_node_path_default().
join(external_node_path_default().dirname(buildDir),`${planned.name}-container`);async function withContainer(build,log,start,use){const engine=await(0,container_engine.GO)(build.options);const image=(0,
container_image.dT)(build,engine);runCommand(build,engine,image,{args:[]});if(image.platform!==(0,placement.tj)(environment.jg.architecture)&&(0,sanitizers.w)(build.options,build.spec.aliases))log.warning(
`${image.platform} is emulated here, and sanitizers fail under emulation. Leave the architecture out.`);await(0,container_image.PK)(image,engine,log);return(0,folders.kK)(lockOf(build),()=>{const command=runCommand(
build,engine,image,start());return aroundRun(build,command,()=>use(command))})}async function buildInContainer(row,build,invocation,slot,progress){const log=(0,build_log.L)({...build,buildDir:lockOf(build)},
row,progress,(0,spec_options.Mp)(build.options,"verbose"));let[answer,errors]=["",""];let ending;function receive(line){const message=(0,relay._)(line);if(!message)return void(answer+=line);if("text"in
message)return progress.write(message.text,message.isError?process.stderr:void 0);const{row:news,error,isCount}=message;if(news.state!=="running"){const repeat=news.repeat&&withEngine(news.repeat,build);
ending={...news,repeat,error:error&&new(error.isInput?spec_errors.dz:spec_errors.yo)(error.message)};return}Object.assign(row,{progress:void 0},news);if(news.phase==="build")slot.configured();if(!isCount)
progress.update(row)}const start=()=>({args:argumentsOf(invocation,["--json","--jobs",String(Math.min(slot.parallel,(0,toolchain_build.aG)(build.options)))]),env:{CMANY_RELAY:slot.isStale(build)?"stal\
e":"fresh"}});try{await slot.widen();const status=await withContainer(build,log,start,command=>(0,host_process.eF)({...command,longLines:true},text=>(0,paths.g)(text).split("\n").forEach(receive),text=>errors+=
text));if(!ending)throw startError((0,paths.g)(errors),status,await(0,container_engine.GO)(build.options));if(errors)progress.write((0,paths.g)(errors),process.stderr);Object.assign(row,ending,{answer:(0,
files.CD)(()=>JSON.parse(answer))});const beside=folder=>external_node_path_default().join(external_node_path_default().dirname(folder),row.name);Object.assign(build,{name:row.name,buildDir:beside(build.
buildDir),installDir:beside(build.installDir)});log.end()}catch(error){const title=(0,files.UW)(error);Object.assign(row,{state:"failed",error,cause:{key:title,title},remark:row.phase});log.end(row.phase===
"setup"&&!(error instanceof host_process.j$)?error:void 0)}}const withEngine=(repeat,{container,options})=>`${repeat} ${(0,print.OF)({container:[container.image],engine:options.engine}).join(" ")}`;async function askContainer(build,invocation){
let[answer,errors]=["",""];const status=await withContainer(build,(0,pass_through.p)(process.stderr),()=>({args:argumentsOf(invocation,["--json"])}),command=>(0,host_process.eF)({...command,longLines:true},
text=>answer+=text,text=>errors+=text));if(status!==0)throw startError(errors,status,await(0,container_engine.GO)(build.options));return JSON.parse((0,paths.g)(answer))}function handOver(build,invocation,interactive=false){
return withContainer(build,(0,pass_through.p)(process.stderr),()=>({args:argumentsOf(invocation),interactive}),async command=>{const show=stream=>text=>void stream.write((0,paths.g)(text));const status=interactive?
(0,external_node_child_process_.spawnSync)(command.tool,command.args,{stdio:"inherit",env:{...(0,environment.aJ)(),...command.env}}).status:await(0,host_process.eF)(command,show(process.stdout),show(process.
stderr));return status??1})}async function containerCommands(build,invocation){const engine=await(0,container_engine.kb)(build.options);const image=(0,container_image.dT)(build,engine);const lines=image.
files.Containerfile.trimEnd().split("\n");return[`# Unless the image exists, with this Containerfile in the folder "context":`,...lines.map(line=>`#   ${line}`),(0,host_process.vL)((0,container_image.
Fo)(image,engine,"context")),(0,host_process.vL)(runCommand(build,engine,image,{args:argumentsOf(invocation)}))]}}),6311:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{E:()=>relay,_:()=>readMessage});var _host_files_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3285);var _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(7800);
const MARK="cmany ";const send=message=>void process.stdout.write(`${MARK}${JSON.stringify(message)}
`);const readMessage=line=>line.startsWith(MARK)?JSON.parse(line.slice(MARK.length)):void 0;function relay(){let count;return{update({name,state,phase,progress,remark,cause,repeat,error}){const failure=error?
{message:(0,_host_files_js__WEBPACK_IMPORTED_MODULE_0__.UW)(error),isInput:error instanceof _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__.dz}:void 0;send({row:{name,state,phase,progress,remark,cause,repeat},
error:failure})},advance({name,state,progress}){if(progress!==count)send({row:{name,state,progress},isCount:true});count=progress},write:(text,stream)=>send({text,isError:stream===process.stderr})}}}),
5654:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{Fo:()=>buildImageCommand,NW:()=>NODE,PK:()=>provideImage,VI:()=>CLI,dT:()=>imageOf,
re:()=>removeImageCommand,v8:()=>listImages,yn:()=>TOOL_CACHE});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024);var node_fs__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.
n(node_fs__WEBPACK_IMPORTED_MODULE_0__);var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(6760);var node_path__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _cmake_job_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(5220);var _host_digest_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(4648);var _host_environment_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
4743);var _host_expand_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(2169);var _host_files_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(3285);var _host_package_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(
8638);var _host_process_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(8509);var _phases_setup_apt_packages_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(6861);var _phases_setup_clang_needs_js__WEBPACK_IMPORTED_MODULE_10__=__webpack_require__(
3283);var _plan_combine_js__WEBPACK_IMPORTED_MODULE_11__=__webpack_require__(8254);var _spec_errors_js__WEBPACK_IMPORTED_MODULE_12__=__webpack_require__(7800);var _spec_options_js__WEBPACK_IMPORTED_MODULE_13__=__webpack_require__(
9616);var _toolchain_build_variables_js__WEBPACK_IMPORTED_MODULE_14__=__webpack_require__(6119);var _util_memo_js__WEBPACK_IMPORTED_MODULE_16__=__webpack_require__(6012);var _util_text_js__WEBPACK_IMPORTED_MODULE_17__=__webpack_require__(
9997);var _build_js__WEBPACK_IMPORTED_MODULE_15__=__webpack_require__(7051);const OURS="/opt/cmany";const NODE=`${OURS}/node`;const CLI=`${OURS}/dist/cli/index.js`;const TOOL_CACHE=`RUNNER_TOOL_CACHE=${OURS}\
/tools`;const REPOSITORY="localhost/cmany-build";const LABEL="cmany.image=1";const CANNOT_PULL=/.*(pull access denied|manifest unknown|failed to resolve (source metadata|reference)|no match(ing manifest)? for|no image found in|initializing source|toomanyrequests|manifest for .* not found).*/i;
function qualified(image,{isPodman}){const[first,...rest]=image.split("/");if(!isPodman||rest.length>0&&/[.:]|^localhost$/.test(first))return image;return`docker.io/${rest.length>0?"":"library/"}${image}`}
function containerfile(base,engine){const node=qualified(base.includes("alpine")?"node:22-alpine":"node:22-bookworm-slim",engine);const setup=["/usr/bin/env",TOOL_CACHE,`CMANY_ENTRY=${OURS}/entry.json`,
NODE,CLI,"setup"];return[`FROM ${node} AS node`,`FROM ${qualified(base,engine)}`,"USER root",`COPY --from=node /usr/local/bin/node ${NODE}`,`COPY cmany ${OURS}`,`RUN ${JSON.stringify(setup)}`,`LABEL ${LABEL}\

`].join("\n")}const bundleFolder=()=>(0,_host_package_js__WEBPACK_IMPORTED_MODULE_7__.k)(".");const bundleDigest=(0,_util_memo_js__WEBPACK_IMPORTED_MODULE_16__.p)(folder=>(0,_host_digest_js__WEBPACK_IMPORTED_MODULE_3__.
b)([...(0,_host_files_js__WEBPACK_IMPORTED_MODULE_6__.GG)(folder)].sort().map(name=>(0,_host_files_js__WEBPACK_IMPORTED_MODULE_6__.yR)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder,name)))));
function imageOf(build,engine){const{planned,options,container}=build;const env={...(0,_host_environment_js__WEBPACK_IMPORTED_MODULE_4__.aJ)(),...(0,_toolchain_build_variables_js__WEBPACK_IMPORTED_MODULE_14__.
gi)(planned)};const flags=[options.cflags,options.cxxflags].flat();const needed={...(0,_host_expand_js__WEBPACK_IMPORTED_MODULE_5__.pj)((0,_spec_options_js__WEBPACK_IMPORTED_MODULE_13__.ME)(options,["\
generator","packages","launcher","cmake-version","setup"]),env),cxxflags:["libc++","-stdlib=libc++","coverage"].filter(flag=>flags.includes(flag)),...options.toolchain&&{toolchain:["given"]},...options.
prepare&&{prepare:["given"]},"project-dir":[`${OURS}/project`]};const items={...planned.items,build_type:(0,_plan_combine_js__WEBPACK_IMPORTED_MODULE_11__.YC)("Release"),standard:(0,_plan_combine_js__WEBPACK_IMPORTED_MODULE_11__.
YC)("default"),variant:(0,_plan_combine_js__WEBPACK_IMPORTED_MODULE_11__.YC)("none")};const entry=JSON.stringify((0,_build_js__WEBPACK_IMPORTED_MODULE_15__.pZ)({...build,planned:{...planned,items,implied:[]}},
needed));const usedBy=(0,_phases_setup_clang_needs_js__WEBPACK_IMPORTED_MODULE_10__.QG)(planned.items.compiler.value)?(0,_phases_setup_clang_needs_js__WEBPACK_IMPORTED_MODULE_10__.RY)(options):"";const beside=(0,
_phases_setup_apt_packages_js__WEBPACK_IMPORTED_MODULE_9__.u)({kind:"beside clang",usedBy});const Containerfile=containerfile(container.image,engine);return{tag:`${REPOSITORY}:${(0,_host_digest_js__WEBPACK_IMPORTED_MODULE_3__.
b)(Containerfile,container.platform,entry,beside,bundleDigest(bundleFolder()))}`,platform:container.platform,base:container.image,files:{Containerfile,"cmany/entry.json":entry,"cmany/project/CMakeList\
s.txt":usedBy}}}const buildImageCommand=({tag,platform},{tool},context)=>({tool,args:["build","--platform",platform,"--tag",tag,"--file",node_path__WEBPACK_IMPORTED_MODULE_1___default().join(context,"\
Containerfile"),context]});const hasImage=async({tag},{tool})=>(await(0,_host_process_js__WEBPACK_IMPORTED_MODULE_8__.Fg)({tool,args:["image","inspect",tag]})).ok;function buildImage(image,engine,log){
return(0,_host_files_js__WEBPACK_IMPORTED_MODULE_6__.PX)(async context=>{for(const[name,text]of Object.entries(image.files))(0,_host_files_js__WEBPACK_IMPORTED_MODULE_6__._h)(node_path__WEBPACK_IMPORTED_MODULE_1___default().
join(context,name),text);node_fs__WEBPACK_IMPORTED_MODULE_0___default().cpSync(bundleFolder(),node_path__WEBPACK_IMPORTED_MODULE_1___default().join(context,"cmany/dist/cli"),{recursive:true});for(const name of[
".",...node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(context,{recursive:true,encoding:"utf8"})])node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().
join(context,name),493);try{await(0,_cmake_job_js__WEBPACK_IMPORTED_MODULE_2__.g7)(log,`making an image from ${image.base}`,buildImageCommand(image,engine,context))}catch(error){if(!(error instanceof _cmake_job_js__WEBPACK_IMPORTED_MODULE_2__.
zS))throw error;const[unpulled,ours]=[CANNOT_PULL.exec(error.tail)?.[0],/cmany: error: (.*)/.exec(error.tail)?.[1]];if(unpulled)throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_12__.dz(`${engine.name}\
 cannot pull ${image.base}, or Node's image, for ${image.platform}: ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_17__.ml)(unpulled.trim(),300)}. Check the name and the network, or run "${engine.name} l\
ogin".`);const emulation=/exec format error/i.test(error.tail)?` This machine cannot run ${image.platform}; install QEMU for binfmt.`:"";throw new _cmake_job_js__WEBPACK_IMPORTED_MODULE_2__.zS(ours?`s\
et-up failed in ${image.base}: ${ours}`:error.message+emulation,error.tail)}})}const ready=new Map;function provideImage(image,engine,log){async function provide(){if(!await hasImage(image,engine))await log.
phase("setup",()=>buildImage(image,engine,log))}if(!ready.has(image.tag))ready.set(image.tag,provide());return ready.get(image.tag)}async function listImages({tool}){const args=["image","ls","--filter",
`label=${LABEL}`,"--format","{{.Repository}}:{{.Tag}}"];return(await(0,_host_process_js__WEBPACK_IMPORTED_MODULE_8__.Fg)({tool,args})).stdout.split(/\r?\n/).filter(name=>name.startsWith(`${REPOSITORY}\
:`))}const removeImageCommand=(tag,{tool})=>({tool,args:["image","rm",tag]})})};;
