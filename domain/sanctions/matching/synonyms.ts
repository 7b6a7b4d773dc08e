import { soundOf } from './sounds.js';

// Words that stand for each other, and are too unlike for a comparison of letters. Other spellings of each follow from its sound.

function bySound(groups: string): Map<string, string> {
  const all = groups.split(',').map((group) => group.trim().split(/\s+/));
  return new Map(all.flatMap((words) => words.map((word) => [soundOf(word), words[0]!])));
}

/** Short forms of given names, their forms in neighbouring languages, and the romanizations of Korean surnames. */
export const personalNames = bySound(`
  muhammad mohammed muhamed mohamad mohamed muhammed mehmet mohd muhd mhd md, usama osama, uthman osman othman, umar omar,
  william bill billy wm, robert bob bobby, richard dick rick, james jim jimmy, edward eddie, charles chuck charlie,
  michael mike mikhail mykhailo, anthony tony, andrew andy, thomas tom tommy, joseph joe josef iosif, david dave, stephen steve,
  elizabeth liz betty, margaret maggie peggy, katherine kate katie, jennifer jenny, francisco paco, jose pepe,
  aleksandr alexander oleksandr aliaksandr sasha, aleksei alexey oleksiy aliaksei, nikolai mykola mikalai nicholas nick,
  sergei serhiy siarhei, dmitri dmytro dzmitry, pyotr petr peter petro piotr, pavel pavlo paul, grigori hryhoriy ryhor,
  vladimir volodymyr uladzimir, yevgeni evgeni yevhen yauhen eugene, igor ihor ihar, oleg oleh aleh, elena olena yelena alena,
  lee ri yi rhee, park pak bak, lim rim im, roh ro noh no, yoo ryu ryoo`);

/** Kinds of body, where a name is translated only in that word. */
export const bodyNames = bySound(`
  bank banque banco banca bankasi, establishment est etablissement, foundation fondation fundacion fondazione stiftung,
  university universite universidad universitat, institute institut instituto istituto`);
