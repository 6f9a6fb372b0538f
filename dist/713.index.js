export const id=713;export const ids=[713];export const modules={71713:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__);__webpack_require__.
d(__webpack_exports__,{runReport:()=>runReport});var spec_options=__webpack_require__(23665);;const UNNAMED={compiler:{default:"the default compiler"},standard:{default:"the default standard"},variant:{
none:"no variant"}};function patternOf(failed,passed){if(passed.length===0)return"no build passed, so no item stands out";const names=spec_options.v9.map(of=>new Set(failed.map(({items})=>items[of].name)));
const alike=[...new Set(passed.map(({items})=>spec_options.v9.reduce((bits,of,at)=>bits|Number(names[at].has(items[of].name))<<at,0)))];const classesIn=bits=>spec_options.v9.flatMap((_,at)=>bits&1<<at?
[at]:[]);const size=bits=>classesIn(bits).reduce((sum,at)=>sum+names[at].size,0);const[best]=Array.from({length:2**spec_options.v9.length},(_,bits)=>bits).filter(bits=>alike.every(same=>(same&bits)!==
bits)).sort((a,b)=>size(a)-size(b));if(best===void 0||size(best)>8)return"no few items tell them from the builds that passed";const parts=classesIn(best).map((at,_,all)=>{const choices=[...names[at]].
map(name=>UNNAMED[spec_options.v9[at]]?.[name]??name);return choices.length>1&&all.length>1?`(${choices.join(" or ")})`:choices.join(" or ")});const list=parts.length>1?`${parts.slice(0,-1).join(", ")}\
 and ${parts.at(-1)}`:parts[0];return`${failed.length===1?"it has":`all ${failed.length} have`} ${list}`}function groupFailures(failed,passed){const groups=new Map;for(const build of failed)groups.set(
build.cause.key,[...groups.get(build.cause.key)??[],build]);return[...groups.values()].sort((a,b)=>b.length-a.length).map(builds=>({title:builds[0].cause.title,builds,pattern:patternOf(builds.map(({planned})=>planned),
passed)}))}var errors=__webpack_require__(17800);var annotations=__webpack_require__(47376);var log=__webpack_require__(63009);var markdown=__webpack_require__(38037);var external_node_path_=__webpack_require__(
76760);var external_node_path_default=__webpack_require__.n(external_node_path_);var files=__webpack_require__(73285);var resolve=__webpack_require__(41207);var action_transfers=__webpack_require__(63246);
var report_record=__webpack_require__(98904);;function newestRecords(artifacts){const newest=new Map;for(const artifact of artifacts){const[,prefix,job,attempt]=/^(cmany-record-.*-)(\w+)-(\d+)$/.exec(
artifact.name)??[];const known=newest.get(`${prefix}${job}`);if(prefix&&(!known||(Number(attempt)-known.attempt||artifact.id-known.id)>0))newest.set(prefix+job,{...artifact,prefix,attempt:Number(attempt)})}
const byPrefix=new Map;for(const each of newest.values())byPrefix.set(each.prefix,[...byPrefix.get(each.prefix)??[],each]);return byPrefix}async function collect(orders,transfers,seconds){if(orders.length===
0)return[];if(!orders.some(({options})=>(0,spec_options.Mp)(options,"report")))throw new errors.yo("the builds of this matrix leave no records. Set report: true on the planning step.");if(!(0,action_transfers.
ob)())throw new errors.yo("there is no artifact service here, so no record can be read.");const failed=error=>{throw new errors.yo(`the records could not be read: ${(0,errors.bD)(error)}. Run this job\
 again.`)};const byPrefix=newestRecords((await transfers.call("list",[],seconds).catch(failed)).result);const builds=orders.flatMap(order=>order.combinations.map(planned=>({planned,optional:(0,resolve.
dK)(order,planned),artifacts:byPrefix.get((0,report_record.Kg)(order.options,planned))??[]})));return(0,files.PX)(async root=>{const folderOf=({id:id2})=>external_node_path_default().join(root,String(
id2));const wanted=builds.flatMap(({artifacts})=>artifacts).filter(({size})=>size<=report_record.ty);const downloads=wanted.map(each=>({id:each.id,folder:folderOf(each)}));const{result:problems}=await transfers.
call("download",[downloads],seconds).catch(failed);function read(artifact,name){const file=external_node_path_default().join(folderOf(artifact),report_record.lt);const[stats,problem]=[(0,files._N)(file,
false),problems[wanted.indexOf(artifact)]];const isHuge=Math.max(artifact.size,stats?.size??0)>report_record.ty;const record=isHuge?"is too large":problem?`could not be read (${problem})`:(0,report_record.
Hh)(stats?.isFile()?(0,files.yR)(file):void 0,name);return typeof record==="string"?`its record ${artifact.name} ${record}`:record}return builds.map(({planned,optional,artifacts})=>{const records=artifacts.
map(artifact=>read(artifact,planned.name));const worst=records.find(each=>typeof each==="string"||each.cause)??records[0]??"it left no record: it was cancelled, or its runner was lost";return typeof worst===
"string"?{planned,optional,problem:worst}:{planned,optional,record:worst}})})};const MOST_GROUPS=30;const MOST_NAMES=12;const MOST_WARNINGS=50;const MOST_COLUMNS=9;const ROWS_AT_ONCE=256;const markOf=({
record,optional})=>!record?"\u2754":!record.cause?"\u2705":optional?"\u26A0\uFE0F":"\u274C";const resultOf=build=>`${markOf(build)} ${!build.record?"no record":!build.record.cause?"passed":build.optional?
"failed, optional":"failed"}`;function timeOf(seconds){const whole=Math.round(seconds);return whole<60?`${whole} s`:`${Math.floor(whole/60)} min ${whole%60} s`}const testsOf=({tests})=>Object.entries(
{passed:tests?.passed,failed:tests?.failed,skipped:tests?.skipped}).flatMap(([what,count])=>count?`${count} ${what}`:[]).join(", ");const sparedOf=({cache})=>cache&&cache.objects+cache.checks>0?`${cache.
objects} of ${(0,errors.LS)(cache.sources,"object")}, ${(0,errors.LS)(cache.checks,"check")}`:"nothing";function namesOf(names){const more=names.length-MOST_NAMES;return names.slice(0,MOST_NAMES).map(
markdown.aY).join(", ")+(more>0?` and ${more} more`:"")}function gridOf(builds,split){const labelBy=classes=>{const varying=classes.filter(of=>new Set(builds.map(({planned})=>planned.items[of].name)).
size>1);return({items})=>varying.map(of=>items[of].name).filter(name=>name!=="none")};const[down,across]=[labelBy(spec_options.v9.slice(0,split)),labelBy(spec_options.v9.slice(split))];const grid=new Map;
const columns=new Set;for(const build of builds){const[row,column]=[(0,markdown.Qq)(down(build.planned).join(" ")),across(build.planned).map(markdown.Qq).join("<br>")||"plain"];grid.set(row,(grid.get(
row)??new Map).set(column,markOf(build)));columns.add(column)}if(grid.size<2||grid.size>64||columns.size<2||columns.size>MOST_COLUMNS)return void 0;return(0,markdown.tp)(["",...columns],[...grid].map(
([row,cells])=>[row,...[...columns].map(column=>cells.get(column)??"")]))}const overview=builds=>[3,4,5].flatMap(split=>gridOf(builds,split)??[]).slice(0,1);function describeGroup({title,builds,pattern}){
const repeat=builds.map(({record})=>record.repeat).find(Boolean);return[`#### ${builds.every(({optional})=>optional)?"\u26A0\uFE0F":"\u274C"} ${(0,markdown.Qq)((0,errors.ml)(title,300))}`,`**Which:** ${(0,
markdown.Qq)(pattern)}.`,...repeat?[(0,markdown.om)(repeat,"sh")]:[],(0,markdown.zH)((0,errors.LS)(builds.length,"build"),namesOf(builds.map(({planned})=>planned.name)))].join("\n\n")}function headlineOf(builds){
const count=mark=>builds.filter(build=>markOf(build)===mark).length;const parts=[count("\u274C")>0&&`${count("\u274C")} failed`,count("\u26A0\uFE0F")>0&&`${count("\u26A0\uFE0F")} optional failed`,count(
"\u2754")>0&&`${count("\u2754")} without a record`];return[`${count("\u2705")} of ${(0,errors.LS)(builds.length,"build")} passed`,...parts.filter(Boolean)].join(", ")}function summarizeRun(builds,groups,warnings){
const lost=builds.filter(({record})=>!record);const isGreen=lost.length===0&&builds.every(build=>markOf(build)!=="\u274C");const rows=builds.map(build=>{const{record,planned}=build;return[(0,markdown.
aY)(planned.name),resultOf(build),...record?[testsOf(record),timeOf(record.seconds),sparedOf(record)]:["","",""]]});const warningRows=warnings.slice(0,MOST_WARNINGS).map(({file,line,message,builds:names})=>[
file?(0,markdown.aY)((0,errors.ml)(`${file}:${line}`,200)):"",(0,markdown.Qq)((0,errors.ml)(message,300)),names.length===builds.length?"all":names.length>3?(0,errors.LS)(names.length,"build"):namesOf(
names)]);const more=(count,what)=>count>0?[`There ${count===1?"is":"are"} ${(0,errors.LS)(count,`more ${what}`)}; see the log.`]:[];return[`### ${isGreen?"\u2705":"\u274C"} ${headlineOf(builds)}`,...overview(
builds),...groups.slice(0,MOST_GROUPS).map(describeGroup),...more(groups.length-MOST_GROUPS,"failure"),...lost.length>0?["#### \u2754 Builds without a record",lost.slice(0,MOST_GROUPS).map(({planned,problem})=>`\
- ${(0,markdown.aY)(planned.name)}: ${(0,markdown.Qq)((0,errors.ml)(problem,400))}`).join("\n")]:[],...warnings.length>0?[`#### ${(0,errors.LS)(warnings.length,"warning")}`,(0,markdown.tp)(["Where","W\
arning","Builds"],warningRows)]:[],...more(warnings.length-MOST_WARNINGS,"warning"),...builds.length>0?["#### Builds"]:[],...Array.from({length:Math.ceil(rows.length/ROWS_AT_ONCE)},(_,at)=>(0,markdown.
tp)(["Build","Result","Tests","Time","The cache spared"],rows.slice(at*ROWS_AT_ONCE,(at+1)*ROWS_AT_ONCE)))]};function shareWarnings(builds){const shared=new Map;for(const{planned,record}of builds){for(const{
file,line,column,message}of record?.warnings??[]){const identity=(0,annotations.cu)({severity:"warning",file,line,message});if(!shared.has(identity))shared.set(identity,{file,line,column,message,builds:[]});
const names=shared.get(identity).builds;if(names.at(-1)!==planned.name)names.push(planned.name)}}return[...shared.values()].sort((a,b)=>b.builds.length-a.builds.length)}async function runReport(orders,options,transfers){
const builds=await collect(orders,transfers,(0,spec_options.rl)(options,"transfer-timeout")??600);const failed=builds.flatMap(build=>build.record?.cause?[{...build,cause:build.record.cause}]:[]);const passed=builds.
flatMap(({planned,record})=>record&&!record.cause?[planned]:[]);const groups=groupFailures(failed,passed);const warnings=shareWarnings(builds);const lost=builds.filter(({record})=>!record);const lines=[
`${headlineOf(builds)}.`,...groups.flatMap(group=>[`${group.title}: ${group.pattern}.`,...group.builds.map(({planned})=>`  ${planned.name}`)]),...lost.map(({planned,problem})=>`${planned.name}: ${problem}\
.`),...warnings.map(({file,line,message,builds:names})=>`Warned in ${(0,errors.LS)(names.length,"build")}: ${file?`${file}, line ${line}: `:""}${message}`)];(0,log.c)(lines.join("\n"));(0,markdown.Sy)(
summarizeRun(builds,groups,warnings));(0,annotations.fz)(warnings.map(({builds:names,message,...place})=>({...place,severity:"warning",title:`In ${names.length} of ${(0,errors.LS)(builds.length,"build")}`,
message:`${message}

In ${(0,errors.XT)(names,20)}.`})),"the summary");const fatal=groups.filter(group=>group.builds.some(({optional})=>!optional));const reasons=[...fatal.slice(0,10).map(({title,pattern})=>`${title}: ${pattern}\
.`),...lost.slice(0,10).map(({planned,problem})=>`${planned.name}: ${problem}.`)];if(reasons.length>0)throw new errors.yo([`${headlineOf(builds)}.`,...reasons].join("\n"))}})};
